//! The public methods that the states of both standards have.

/// Gives a state its accessors. The state needs a field `fluid`.
macro_rules! accessors {
    ($state:ident, $formulation:ident) => {
        impl $state {
            /// The phase.
            pub fn phase(&self) -> Phase {
                self.fluid.phase()
            }

            /// In K.
            pub fn temperature(&self) -> f64 {
                self.fluid.t
            }

            /// In MPa.
            pub fn pressure(&self) -> f64 {
                self.fluid.p
            }

            /// The vapour's share of the mass. A single phase off the saturation line has none.
            pub fn quality(&self) -> Option<f64> {
                self.fluid.x
            }

            /// In m³/kg.
            pub fn specific_volume(&self) -> f64 {
                self.fluid.v
            }

            /// In kg/m³.
            pub fn density(&self) -> f64 {
                1.0 / self.fluid.v
            }

            /// In kJ/kg.
            pub fn internal_energy(&self) -> f64 {
                self.fluid.u
            }

            /// In kJ/kg.
            pub fn enthalpy(&self) -> f64 {
                self.fluid.h
            }

            /// In kJ/(kg·K).
            pub fn entropy(&self) -> f64 {
                self.fluid.s
            }

            /// In kJ/kg.
            pub fn gibbs_energy(&self) -> f64 {
                self.fluid.gibbs_energy()
            }

            /// In kJ/kg.
            pub fn helmholtz_energy(&self) -> f64 {
                self.fluid.helmholtz_energy()
            }

            /// In kJ/(kg·K). Wet steam has none, and at the critical point it diverges.
            pub fn isobaric_heat_capacity(&self) -> Option<f64> {
                self.get(Property::IsobaricHeatCapacity)
            }

            /// In kJ/(kg·K). Wet steam has none.
            pub fn isochoric_heat_capacity(&self) -> Option<f64> {
                self.get(Property::IsochoricHeatCapacity)
            }

            /// In m/s. Wet steam has none.
            pub fn speed_of_sound(&self) -> Option<f64> {
                self.get(Property::SpeedOfSound)
            }

            /// Z = pv/RT.
            pub fn compressibility_factor(&self) -> f64 {
                self.fluid.compressibility_factor(&$formulation)
            }

            /// In Pa·s. There is none in wet steam or above 1173.15 K, and above 300 MPa the
            /// range ends sooner.
            pub fn viscosity(&self) -> Option<f64> {
                self.get(Property::Viscosity)
            }

            /// In W/(m·K). There is none in wet steam, at the critical point or above 1173.15 K,
            /// and above 100 MPa the range ends sooner.
            pub fn thermal_conductivity(&self) -> Option<f64> {
                self.get(Property::Conductivity)
            }

            /// Where there is a [conductivity](Self::thermal_conductivity).
            pub fn prandtl_number(&self) -> Option<f64> {
                self.get(Property::Prandtl)
            }

            /// In m²/s, where there is a [viscosity](Self::viscosity).
            pub fn kinematic_viscosity(&self) -> Option<f64> {
                self.get(Property::KinematicViscosity)
            }

            /// In m²/s, where there is a [conductivity](Self::thermal_conductivity).
            pub fn thermal_diffusivity(&self) -> Option<f64> {
                self.get(Property::ThermalDiffusivity)
            }

            /// (∂v/∂T)/v at constant p, in 1/K. Wet steam and the critical point have none.
            pub fn expansion_coefficient(&self) -> Option<f64> {
                self.get(Property::Expansion)
            }

            /// −(∂v/∂p)/v at constant T, in 1/MPa. Wet steam and the critical point have none.
            pub fn isothermal_compressibility(&self) -> Option<f64> {
                self.get(Property::IsothermalCompressibility)
            }

            /// ∂T/∂p at constant h, in K/MPa. There is none in wet steam, at the critical point,
            /// or in a vacuum so high that rounding hides it.
            pub fn joule_thomson_coefficient(&self) -> Option<f64> {
                self.get(Property::JouleThomson)
            }

            /// −(∂p/∂v)·v/p at constant s. Wet steam has none.
            pub fn isentropic_exponent(&self) -> Option<f64> {
                self.get(Property::IsentropicExponent)
            }

            /// In MPa.
            pub fn fugacity(&self) -> f64 {
                self.fluid.fugacity(&$formulation)
            }

            /// The static dielectric constant, of one phase from 238 to 873.15 K.
            pub fn relative_permittivity(&self) -> Option<f64> {
                self.get(Property::Permittivity)
            }

            /// pKw, with Kw on the molal scale, of one phase from 273.15 to 1273.15 K.
            pub fn ionization_constant(&self) -> Option<f64> {
                self.get(Property::Ionization)
            }

            /// A property in base units, or `None` where the state has none. The properties of
            /// saturation are those of a [`Saturation`](super::Saturation).
            #[inline]
            pub fn get(&self, property: Property) -> Option<f64> {
                self.fluid.get(property, &$formulation)
            }
        }
    };
}
pub(crate) use accessors;
