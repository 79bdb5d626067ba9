//! The words of column headers, in lower case and separated by commas. Headers are brought to the
//! spellings "vapor" and "-ization" first.

use crate::units::Property::{self, *};

/// Names that may stand anywhere in a header. Of two that start at one place, the earlier is taken.
pub const NAMES: &[(Property, &str)] = &[
    (Quality, "dryness fraction,vapor fraction,quality,dryness,dampfgehalt,干度"),
    (InternalEnergy, "internal energy,int. energy,innere energie,内能"),
    (IsobaricHeatCapacity, "isobaric heat capacity"),
    (IsochoricHeatCapacity, "isochoric heat capacity"),
    (SpeedOfSound, "speed of sound,sound spd,sound speed"),
    (Viscosity, "viscosity"),
    (SurfaceTension, "surface tension,surf. tension"),
    (Conductivity, "thermal conductivity,therm. cond"),
    (
        Temperature,
        "temperature,température,temperatura,temperatur,temp,boiling point,温度,溫度,온도,температура",
    ),
    (
        Pressure,
        "pressure,pression,presión,presion,pressão,pressione,press,pres,druck,压力,压强,圧力,壓力,압력,давление",
    ),
    (
        Enthalpy,
        "enthalpy,enthalpie,entalpía,entalpia,latent heat,sensible heat,total heat,heat of,焓,энтальпия",
    ),
    (Entropy, "entropy,entropie,entropía,entropia,熵,энтропия"),
    (Volume, "volume,volumen,vol,比容"),
    (Density, "density,dichte,densité,densidad,密度,плотность"),
];

/// German joins its words, so these may end a longer one.
pub const ENDINGS: &str = "temperatur,druck,enthalpie";

/// Symbols besides each property's id.
pub const SYMBOLS: &[(Property, &str)] =
    &[(Density, "ρ"), (Viscosity, "mu,μ,eta"), (Temperature, "θ,ϑ,т"), (Pressure, "р")];

pub const SATURATION: &str = "sat,satd,saturation,saturated,boiling,饱和,飽和";
pub const LIQUID: &str = "liquid,liq,sensible";
pub const VAPOUR: &str = "vapor,vap";
pub const EVAPORATION: &str = "latent,evap,evaporation,vaporization,condensation";
pub const GAUGE: &str =
    "gauge,gage,gauged,relative,rel,über,ueber,manométrica,manometrica,表压,ゲージ,избыточное";
pub const VACUUM: &str = "vacuum,vac,vakuum,unter,真空,вакуум";
pub const SUPERHEAT: &str = "superheat";
pub const SUBCOOLING: &str = "subcooling";
pub const PHASE: &str = "phase,state,condition";

/// Words that make a column a difference, a limit, or a property of something other than the water.
pub const ASIDE: &str = "differential,diff,difference,differenz,delta,δ,d,dp,drop,loss,rise,gradient,partial,ambient,\
    atmospheric,barometric,outdoor,outside,room,air,oil,flue,stack,fuel,bearing,wall,metal,setpoint,sp,set,limit,\
    alarm,design,critical,reduced,flow,error,uncertainty,kinematic,bulb,dew,if97,差压,差圧";

/// Words that do not tell one column from another.
pub const FILLERS: &str = "of,the,in,at,specific,spec,absolute,abs,dynamic,heat,energy,point,value,measured,deg,degrees,unit,en,em,\
    de,del,du,da,do,di,la,der,des,absolut,absolue,absoluta,assoluta,абсолютное";

/// Words that say how something was measured, and not what it is. Any that is missing here only costs a question.
pub const MEASURING: &str = "static,total,stagnation,avg,ave,average,mean,sensor,probe,reading,actual,pv,raw,calculated,calc,corrected,its";

/// Words for the water itself.
pub const WATER: &str = "steam,water,dampf,main,live,superheated";

/// Where the water is. Any that is missing here only costs a question.
pub const PLACES: &str =
    "in,out,inlet,outlet,boiler,drum,header,line,pipe,supply,vessel,turbine,superheater,kessel";

/// Units of things that share a symbol with a property, as time does with temperature.
pub const FOREIGN_UNITS: &str =
    "s,sec,ms,min,h,hr,d,m,mm,cm,ft,m/s,kg/s,t/h,m3/h,m³/h,m3,m³,v,a,w,kw,mw";

/// Labels of a row that sums up others.
pub const TOTALS: &str =
    "total,totals,subtotal,grand total,sum,summe,gesamt,合计,总计,合計,итого,всего";
/// These may also name a load case, so they count only in the last rows.
pub const MEANS: &str =
    "mean,average,avg,median,mittelwert,durchschnitt,moyenne,promedio,media,平均,平均值,среднее";
/// And these only beside one of the above.
pub const SPREADS: &str = "min,max,minimum,maximum,sd,std,stdev,std dev,standard deviation,count";

pub fn has(list: &str, word: &str) -> bool {
    list.split(',').any(|listed| listed == word)
}
