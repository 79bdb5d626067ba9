//! Sets of formulas that give several properties along the saturation line.

use crate::correlations::claim::Basis;
use crate::correlations::data_set::DataSet;
use crate::correlations::model::SaturationPart;
use crate::correlations::range::celsius;
use crate::correlations::{Claim, Model, ModelPhase, Range, Relation, Source};
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::units::Property::{self, *};
use crate::units::unit::{CELSIUS, KELVIN, MPA, Unit};

/// Every whole kelvin between the triple point and the critical point.
pub const WHOLE_LINE: (f64, f64) = (274.0, 647.0);

static WAGNER_PRUSS: Source = Source::second_hand(
    "Wagner and Pruss",
    "W. Wagner and A. Pruss, “International equations for the saturation properties of ordinary water substance”, \
     Journal of Physical and Chemical Reference Data 22, 1993; also IAPWS SR1-86(1992).",
    "the libraries iapws, chemicals and myiapws",
);

const WAGNER_PRUSS_LINES: [&str; 16] = [
    "T_r = T/647.096",
    "x = 1 - T_r",
    "L = (-7.85951783*x + 1.84408259*x^1.5 - 11.7866497*x^3 + 22.6807411*x^3.5 - 15.9618719*x^4 + 1.80122502*x^7.5)/T_r",
    "p_sat = 22.064*EXP(L)",
    "ρ_f = 322*(1 + 1.99274064*x^(1/3) + 1.09965342*x^(2/3) - 0.510839303*x^(5/3) - 1.75493479*x^(16/3) \
     - 45.5170352*x^(43/3) - 674694.45*x^(110/3))",
    "ρ_g = 322*EXP(-2.0315024*x^(1/3) - 2.6830294*x^(2/3) - 5.38626492*x^(4/3) - 17.2991605*x^3 \
     - 44.7586581*x^(37/6) - 63.9201063*x^(71/6))",
    "m = -1000*p_sat/T*(L - 7.85951783 + 1.5*1.84408259*x^0.5 - 3*11.7866497*x^2 + 3.5*22.6807411*x^2.5 \
     - 4*15.9618719*x^3 + 7.5*1.80122502*x^6.5)",
    "α = -1135.905627715 - 5.65134998E-8*T_r^(-19) + 2690.66631*T_r + 127.287297*T_r^4.5 - 135.003439*T_r^5 \
     + 0.981825814*T_r^54.5",
    "φ = (2319.5246 - 19/20*5.65134998E-8*T_r^(-20) + 2690.66631*LN(T_r) + 9/7*127.287297*T_r^3.5 \
     - 5/4*135.003439*T_r^4 + 109/107*0.981825814*T_r^53.5)/647.096",
    "v_f = 1/ρ_f",
    "v_g = 1/ρ_g",
    "h_f = α + T*m/ρ_f",
    "h_g = α + T*m/ρ_g",
    "h_fg = T*m*(1/ρ_g - 1/ρ_f)",
    "s_f = φ + m/ρ_f",
    "s_g = φ + m/ρ_g",
];

static AFFANDI: Source = Source {
    caveat: "The abstract claims under 2 % for each equation. Only the programs for ⟨v_g⟩ name the paper. Those for \
             ⟨h_g⟩ and ⟨s_g⟩ are credited to it by their form, so its claim is shown for ⟨v_g⟩ alone.",
    ..Source::second_hand(
        "Affandi and others",
        "M. Affandi, N. Mamat, S. N. A. M. Kanafiah and N. S. Khalid, “Simplified equations for saturated steam \
         properties for simulation purpose”, Procedia Engineering 53, 2013.",
        "unrelated programs: three each for the volume and the enthalpy, and only one for the entropy",
    )
};

const AFFANDI_LINES: [&str; 4] = [
    "T_r = T/647.096",
    "v_g = EXP(-7.75883 + 3.23753*LN(1/T_r)^0.4 + 2.05755/T_r^2 - 0.06052/T_r^4 + 0.00529/T_r^5)",
    "h_g = EXP(SQRT(64.87678 + 11.76476*LN(1/T_r)^0.35 - 11.94431/T_r^2 + 6.29015/T_r^3 - 0.99893/T_r^4))",
    "s_g = EXP(1.47735 + 0.53242*LN(1/T_r)^0.35 - 0.01923/T_r^2 + 0.02974/T_r^4 - 0.00802/T_r^5)",
];

static POPIEL: Source = Source::second_hand(
    "Popiel and Wojtkowiak",
    "C. O. Popiel and J. Wojtkowiak, “Simple formulas for thermophysical properties of liquid water for heat \
     transfer calculations (from 0 °C to 150 °C)”, Heat Transfer Engineering 19, 1998.",
    "the Adam’s Ale notes, PyDHN and unrelated programs",
);

const POPIEL_LINES: [&str; 6] = [
    "ρ = 999.79684 + 0.068317355*t - 0.010740248*t^2 + 0.00082140905*t^2.5 - 2.3030988E-5*t^3",
    "v_f = 1/ρ",
    "h_f = -0.02844699 + 4.211925*t - 1.017034E-3*t^2 + 1.311054E-5*t^3 - 6.756469E-8*t^4 + 1.724481E-10*t^5",
    "h_fg = 2500.304 - 2.2521025*t - 0.021465847*t^1.5 + 3.1750136E-4*t^2.5 - 2.8607959E-5*t^3",
    "c_p = 4.2174356 - 0.0056181625*t + 0.0012992528*t^1.5 - 0.00011535353*t^2 + 4.14964E-6*t^2.5",
    "μ = 1/(557.82468 + 19.408782*t + 0.1360459*t^2 - 3.1160832E-4*t^3)",
];

static IRVINE_LILEY: Source = Source::second_hand(
    "Irvine and Liley",
    "T. F. Irvine and P. E. Liley, Steam and Gas Tables with Computer Equations, Academic Press, 1984.",
    "a Fortran library that cites the book, a C++ program, and ADVISOR’s fuel-cell model",
);

const IRVINE_LILEY_LINES: [&str; 9] = [
    "T_low = 42.6776 - 3892.7/(LN(p) - 9.48654)",
    "T_high = -387.592 - 12587.5/(LN(p) - 15.2578)",
    "T_sat = T_high + NEGATIVE(p - 12.33)*(T_low - T_high)",
    "y = 1 - T/647.3",
    "h_fg = 2500.9*(0.779221*y^(1/3) + 4.62668*y^(5/6) - 1.07931*y^(7/8) - 3.87446*y + 2.94553*y^2 - 8.06395*y^3 \
     + 11.5633*y^4 - 6.02884*y^5)",
    "h_g = 2099.3*(1 + 0.457874342*y^(1/3) + 5.08441288*y^(5/6) - 1.48513244*y^(7/8) - 4.81351884*y \
     + 2.69411792*y^2 - 7.39064542*y^3 + 10.4961689*y^4 - 5.46840036*y^5)",
    "v = 4.61631E-4*T/p - 0.0527993*EXP(-0.00375928*T) \
     + (0.022 - EXP(-3.741378 - 4.7838281E-3*T_sat + 1.5923434E-5*T_sat^2))/(10*p)*EXP((T_sat - T)/40)",
    "h = 2041.21 - 40.4002*p - 0.48095*p^2 + (1.610693 + 0.05472051*p + 7.517537E-4*p^2)*T \
     + (3.383117E-4 - 1.975736E-5*p - 2.87409E-7*p^2)*T^2 - (1707.82 - 16.99419*T_sat + 0.062746295*T_sat^2 \
     - 1.0284259E-4*T_sat^3 + 6.4561298E-8*T_sat^4)*EXP((T_sat - T)/45)",
    "s = 4.6162961 + 0.01039008*T - 9.873085E-6*T^2 + 5.43411E-9*T^3 - 1.170465E-12*T^4 \
     - 0.4650306*LN(10*p + 0.001) - (1.777804 - 0.01802468*T_sat + 6.854459E-5*T_sat^2 - 1.184434E-7*T_sat^3 \
     + 8.142201E-11*T_sat^4)*EXP((T_sat - T)/85)",
];

/// Relations that take the temperature in `t`, and otherwise work in base units.
pub fn in_base_units(lines: &[&'static str], t: Unit, gives: &[Property]) -> Vec<Relation> {
    let base = |&property: &Property| {
        let unit = property.dimension().usual_unit();
        (
            property,
            property.dimension().units().find(|unit| unit.to_base(1.0) == 1.0).unwrap_or(unit),
        )
    };
    Relation::of_lines(lines, [t, MPA], &gives.iter().map(base).collect::<Vec<_>>())
}

fn whole_line(id: &str, name: &str, source: &'static Source, relations: Vec<Relation>) -> Model {
    let range = Range::of_temperature((T_TRIPLE, T_CRITICAL));
    Model::published(id, name, source, ModelPhase::Saturation, range, relations)
        .measured_on(DataSet::saturation_line(WHOLE_LINE, 1.0))
}

fn wagner_pruss() -> Model {
    let gives = [
        SaturationPressure,
        LiquidVolume,
        VapourVolume,
        LiquidEnthalpy,
        VapourEnthalpy,
        LatentHeat,
        LiquidEntropy,
        VapourEntropy,
    ];
    let relations = in_base_units(&WAGNER_PRUSS_LINES, KELVIN, &gives);
    whole_line("wagner-pruss", "Wagner–Pruss", &WAGNER_PRUSS, relations).remarking(
        "These are IAPWS’s own short equations for saturation. Enthalpy and entropy follow from ⟨m⟩, the slope of \
         the vapour pressure in kPa/K.",
    )
}

fn affandi() -> Model {
    let gives = [VapourVolume, VapourEnthalpy, VapourEntropy];
    let relations = in_base_units(&AFFANDI_LINES, KELVIN, &gives);
    let model = whole_line("affandi", "Affandi", &AFFANDI, relations);
    let claim = Claim::bound(VapourVolume, 2.0, "the paper’s abstract", &model.data[0]);
    Model {
        claims: vec![claim.on(Basis::Reconstructed)],
        remark: "The paper’s vapour pressure is left out, because one of its signs could not be confirmed.",
        ..model
    }
}

fn popiel() -> Model {
    let gives = [IsobaricHeatCapacity, Viscosity, LiquidVolume, LiquidEnthalpy, LatentHeat];
    let relations = in_base_units(&POPIEL_LINES, CELSIUS, &gives);
    let span = celsius(0.0, 150.0);
    let range = Range::of_temperature(span);
    Model::published("popiel", "Popiel–Wojtkowiak", &POPIEL, ModelPhase::Liquid, range, relations)
        .measured_on(DataSet::saturation_line(span, 1.0))
        .remarking("Made for saturated liquid, so it leaves out the effect of pressure.")
}

fn irvine_liley() -> Model {
    let gives = [Volume, Enthalpy, Entropy, SaturationTemperature, VapourEnthalpy, LatentHeat];
    let relations = in_base_units(&IRVINE_LILEY_LINES, KELVIN, &gives);
    let range = Range::default().with_pressure(0.0, 20.0);
    let phase = ModelPhase::Vapour;
    Model {
        saturation: Some(SaturationPart {
            range: Range::of_temperature((T_TRIPLE, 647.3)),
            data: vec![DataSet::saturation_line(WHOLE_LINE, 1.0)],
        }),
        remark: "The saturation temperature has two branches, which meet with a small jump at 12.33 MPa. A test in \
                 square brackets is 1 when true and otherwise 0. For superheated steam we found no stated range: the \
                 limit of 20 MPa is Steamlab’s, since far above it ⟨v⟩ turns negative.",
        ..Model::published("irvine-liley", "Irvine–Liley", &IRVINE_LILEY, phase, range, relations)
    }
}

pub fn models() -> Vec<Model> {
    vec![wagner_pruss(), affandi(), popiel(), irvine_liley()]
}
