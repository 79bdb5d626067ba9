//! Expected values are the sources' own, corrected where they misprint, with IF97 from the Python
//! package `iapws` 1.5.5.

use super::content::{self, GROUPS};
use super::exercise::blank_tables;
use super::exercise::prepared::{Prepared, Request};
use super::exercise::template::Template;
use crate::app::document::Content;
use crate::app::link::{Params, answers, params};
use crate::correlations::Catalogue;
use crate::numerics::pausing::finish;
use crate::testing::{assert_prints, reference};
use crate::units::notation::Notation;
use crate::units::unit::{BTU_LB, BTU_PER_LBMOL};
use std::sync::LazyLock;

static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(Catalogue::standard);

/// As on a slide, so that an exercise has its blanks.
fn page(id: &str, link: &Params, notation: Notation) -> Content {
    let Some(worksheet) = content::find(id) else {
        return content::no_such_sheet(id, link, notation);
    };
    let link = content::completed_link(worksheet, link, notation);
    let template = Template::of_sheet(worksheet, &link, notation);
    let prepared = finish(Prepared::of(&template, &Request::of(&link)));
    let mut content = content::page(worksheet, &link, (&template, Some(&prepared)), &CATALOGUE);
    if let Some(key) = prepared.key().filter(|_| answers::are_hidden(&link)) {
        content.document.answer.extend(blank_tables(key, &link));
    }
    content
}

pub fn sheet_in(id: &str, query: &str, notation: Notation) -> Content {
    page(id, &params(query), notation)
}

pub fn sheet(id: &str, query: &str) -> Content {
    sheet_in(id, query, Notation::default())
}

#[test]
fn gibbs_gives_the_exercise_table_in_its_format() {
    let prose = sheet("gibbs", "").prose();
    for cell in [
        "0.100 215 168 × 10⁻²",
        "0.971 180 894 × 10⁻³",
        "0.120 241 800 × 10⁻²",
        "0.115 331 273 × 10³",
        "0.184 142 828 × 10³",
        "0.975 542 239 × 10³",
        "0.112 324 818 × 10³",
        "0.106 448 356 × 10³",
        "0.971 934 985 × 10³",
        "0.392 294 792",
        "0.368 563 852",
        "0.258 041 912 × 10¹",
    ] {
        assert!(prose.lines().any(|line| line == cell), "{cell}");
    }
}

#[test]
fn gibbs_steps_and_checks_reach_the_standard_in_three_regions() {
    for (query, expected) in [
        ("", ["0.00100215168", "112.324818", "0.392294792", "115.331273"]),
        ("T1=700K&p1=30", ["0.00542946619", "2468.61076", "5.17540298", "2631.49474"]),
        ("T2=1500K&p2=30&state=2", ["0.0230761299", "4474.95124", "7.72970133", "5167.23514"]),
    ] {
        let content = sheet("gibbs", query);
        for (symbol, printed) in ["v", "u", "s", "h"].into_iter().zip(expected) {
            assert_prints(content.datum("gibbs", symbol), printed);
            let check = content.datum("gibbs", &format!("{symbol}_check"));
            assert!(
                (check / printed.parse::<f64>().unwrap() - 1.0).abs() < 1e-6,
                "{symbol}: {check}"
            );
        }
    }
    assert!(sheet("gibbs", "T1=650K&p1=25").prose().contains("Helmholtz"));
}

#[test]
fn latent_heat_of_acetone_and_water() {
    let acetone = sheet("latent-heat", "");
    for (method, expected) in [("antoine", "30.80"), ("chen", "30.01"), ("riedel", "30.24")] {
        assert_prints(acetone.datum("latent-heat", method) / 1000.0, expected);
    }
    assert!(acetone.prose().contains("29.63"));
    let water = sheet("latent-heat", "substance=water&Tx=200C");
    assert_prints(water.datum("latent-heat", "r"), reference("Watson's ratio from 373 to 600 K"));
    assert_prints(water.datum("latent-heat", "watson"), reference("watson at 600 K"));
    assert_prints(water.datum("if97", "watson"), reference("hfg at 600 K"));
    assert_prints(
        water.datum("latent-heat", "chen") / 1000.0,
        reference("chen at the boiling point, in kJ/mol"),
    );
    assert_prints(
        water.datum("latent-heat", "riedel") / 1000.0,
        reference("riedel at the boiling point, in kJ/mol"),
    );
    assert_prints(water.datum("latent-heat", "clapeyron"), reference("clapeyron at 200 °C"));
    // 8.314 × ln 2 / (1/300 − 1/320)
    assert_prints(
        sheet("latent-heat", "T1=300&p1=1&T2=320&p2=2").datum("latent-heat", "two-points"),
        "27661.6",
    );
}

#[test]
fn every_substance_gets_the_methods_that_its_data_allow() {
    for row in crate::correlations::data_set::rows(include_str!("sources/data/substances.csv")) {
        let content = sheet("latent-heat", &format!("substance={}", row[0]));
        assert_eq!(content.problems(), [""; 0], "{}", row[0]);
        assert_eq!(
            content.prose().contains("Chen and Riedel need"),
            ["Acetaldehyde", "Air", "Zinc"].contains(&row[0]),
            "{}",
            row[0]
        );
    }
}

#[test]
fn stack_gas_and_acetone_polynomials() {
    let content = sheet("heat-capacity", "");
    assert_prints(BTU_PER_LBMOL.express(content.datum("heat-capacity", "dH")), "-2615.95");
    assert_prints(
        content.datum("heat-capacity", "Cp") - content.datum("heat-capacity", "Cv"),
        "8.314",
    );
    for (symbol, scale, printed) in
        [("a_1", 1.0, "17.20"), ("b_1", 1e2, "4.80"), ("c_1", 1e5, "-3.054"), ("d_1", 1e9, "8.308")]
    {
        assert_prints(scale * content.datum("heat-capacity", symbol), printed);
    }
    // At 212 °F the expanded polynomial must give what the original gives at 100 °C.
    let expanded = ["d_2", "c_2", "b_2", "a_2"]
        .iter()
        .fold(0.0, |sum, symbol| sum * 212.0 + content.datum("heat-capacity", symbol));
    assert_prints(4.184 * expanded, "90.816760");
    // 30 J/(mol·K) over 100 K, with the polynomial in °F.
    assert_prints(
        sheet("heat-capacity", "gases=1&cp1=30&unit=J/(mol·K)&T1=300K&T2=400K")
            .datum("heat-capacity", "dH"),
        "3000.0",
    );
}

#[test]
fn heating_runs_both_ways() {
    let content = sheet("heating", "");
    assert_prints(content.datum("heating", "dH"), "55928");
    assert_prints(content.datum("heating", "Q"), "3104.35");
    assert_prints(content.datum("heating", "dH-corrected"), "56291");
    assert_prints(content.datum("ice", "dH1"), reference("heating: the ice, in J/mol"));
    assert_prints(content.datum("ice", "dH"), reference("heating: in all, in J/mol"));
    assert_prints(sheet("heating", "T1=130&T2=-30").datum("heating", "dH"), "-55928");
    assert_prints(
        sheet("heating", "T1=0&T2=100&phase1=liquid&phase2=liquid").datum("heating", "dH"),
        "7540",
    );
    assert_prints(sheet("heating", "T1=20&T2=20").datum("heating", "dH"), "0");
    assert_prints(
        sheet("heating", "T1=100&T2=200&Tb=200&phase2=liquid").datum("heating", "dH"),
        "7540",
    );
}

#[test]
fn interpolation_examples() {
    let saturated = sheet("interpolation", "");
    assert_prints(saturated.datum("interpolation", "hg"), "2562.74");
    assert_prints(saturated.datum("if97", "hg"), reference("hg at 307 K"));
    assert_prints(sheet("interpolation", "table=gases").datum("interpolation", "dH"), "34191");
    let steam = sheet("interpolation", "table=superheated");
    assert_prints(BTU_LB.express(steam.datum("interpolation", "dh")), "-75.6");
    assert_prints(
        BTU_LB.express(steam.datum("if97", "dh")),
        reference("change of h from 640 °F, 92 psia to 480 °F, 52 psia, in Btu/lb"),
    );
    assert_prints(
        BTU_LB.express(
            sheet("interpolation", "table=superheated&round=0").datum("interpolation", "dh"),
        ),
        "-75.476",
    );
    assert_prints(
        sheet("interpolation", "table=own&xs=3 1&ys=10 30&x=1.5").datum("interpolation", "result"),
        "25.0",
    );
    assert_prints(
        sheet("interpolation", "table=own-double").datum("interpolation", "result"),
        "1348.34",
    );
}

#[test]
fn exchanger_duty_and_flow() {
    let content = sheet("exchanger", "");
    for (part, expected) in [
        ("desuperheating", reference("exchanger: desuperheating")),
        ("condensing", reference("exchanger: condensing")),
        ("subcooling", reference("exchanger: subcooling")),
        ("duty", reference("exchanger: kW at 1 kg/s")),
    ] {
        assert_prints(content.datum("exchanger", part), expected);
    }
    assert_prints(
        sheet("exchanger", "find=flow&duty=5131.06").datum("exchanger", "flow"),
        reference("exchanger: kg/s for 5131.06 kW"),
    );
    let condensed = format!("inlet=saturated&x=0.5&Tout={}", reference("Tsat at 1 MPa, in °C"));
    assert_prints(
        sheet("exchanger", &condensed).datum("exchanger", "duty"),
        reference("exchanger: kW from x = 0.5 to x = 0"),
    );
}

#[test]
fn shortcut_line() {
    let content = sheet("shortcut", "");
    assert_prints(content.datum("shortcut", "intercept"), reference("shortcut: intercept"));
    assert_prints(content.datum("shortcut", "slope"), reference("shortcut: slope"));
    assert!(content.prose().contains("=2922."));
}

#[test]
fn impossible_input_is_flagged_at_its_field() {
    for (id, query, field) in [
        ("gibbs", "T2=200K", "T2:"),
        ("latent-heat", "T=600", "T: There is no latent heat"),
        ("heat-capacity", "x2=-0.1", "x2: A mole fraction"),
        ("heat-capacity", "x2=0.2", "x4: The mole fractions sum to 1.127"),
        ("heating", "Tb=-5", "Tb:"),
        ("heating", "T1=-300", "T1:"),
        ("interpolation", "T=350", "T: The table runs from 273.16 to 340 K"),
        ("interpolation", "table=superheated&p2=60", "p2:"),
        ("exchanger", "Tout=200", "Tout: The condensate cannot be hotter"),
        ("exchanger", "p=30", "p: There is no saturation"),
        ("shortcut", "T=360", "range:"),
    ] {
        let content = sheet(id, query);
        assert!(
            content.problems().len() == 1 && content.problems()[0].starts_with(field),
            "{id}?{query}: {:?}",
            content.problems()
        );
        assert_eq!(content.document.figures().count(), 0);
    }
}

#[test]
fn a_bad_field_leaves_the_unrelated_parts() {
    assert_prints(sheet("latent-heat", "T=600").datum("latent-heat", "chen") / 1000.0, "30.01");
    assert_prints(sheet("heat-capacity", "x2=-1").datum("heat-capacity", "a_1"), "17.20");
}

#[test]
fn heats_can_be_given_per_mass() {
    // 4 kJ/(kg·K) × 50 K for one kilogram
    assert_prints(
        sheet("heating", "T1=10&T2=60&cp-liquid=4 kJ/kg K").datum("heating", "Q"),
        "200.000",
    );
}

#[test]
fn no_field_can_bring_a_panic_or_a_nan() {
    let variants = [
        "",
        "substance=water",
        "table=gases",
        "table=superheated",
        "table=own",
        "table=own-double",
        "inlet=saturated&find=flow",
    ];
    for (worksheet, variant) in
        GROUPS[2].1.iter().flat_map(|worksheet| variants.map(|variant| (worksheet, variant)))
    {
        for field in sheet(worksheet.id, variant).form.fields {
            for text in ["", "0", "-1", "1e300", "1e-300", "x", "1;2", "1..3 by 1"] {
                let prose = page(
                    worksheet.id,
                    &params(variant).with(&field.key, text),
                    Notation::default(),
                )
                .prose();
                assert!(
                    !prose.contains("NaN") && !prose.contains("inf<"),
                    "{} {}={text}",
                    worksheet.id,
                    field.key
                );
            }
        }
    }
}

#[test]
fn hidden_answers_leave_the_task_and_no_result() {
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        let content = sheet(worksheet.id, "answers=hide");
        assert_eq!(content.problems(), [""; 0], "{}", worksheet.id);
        assert!(content.prose().contains("____"), "{}", worksheet.id);
        let blocks = format!("{:?}", content.document);
        for leak in ["Datum", "Step", "Figure", "Note"] {
            assert!(!blocks.contains(leak), "{} shows a {leak}", worksheet.id);
        }
    }
    assert!(sheet("interpolation", "answers=hide").prose().contains("2559.1"));
}

#[test]
fn an_exercise_gives_what_its_source_gives() {
    let gibbs = sheet("gibbs", "answers=hide").prose();
    for given in
        ["16.53 MPa", "1386 K", "0.461526", "0.115 331 273 × 10³", "0.14632971213167", "7.1", "∂"]
    {
        assert!(gibbs.contains(given), "{given}");
    }
    // From table 15 of the standard. The state's own values are not among them.
    let vapour = sheet("gibbs", "T1=600K&p1=1&answers=hide").prose();
    assert!(vapour.contains("region 2") && vapour.contains("0.333 568 375 × 10⁴"));
    for (id, constant) in [("exchanger", "193.1"), ("shortcut", "193.1"), ("latent-heat", "3.978")]
    {
        assert!(sheet(id, "answers=hide").prose().contains(constant), "{id}");
    }
}

#[test]
fn the_chapter_s_examples_ask_only_what_the_chapter_asks() {
    let asked = [
        &["Watson, at 600 K"][..],
        &["Clausius–Clapeyron, from Antoine’s constants", "Chen", "Riedel"],
        &[
            "Converted polynomial: a",
            "Converted polynomial: b, per °F",
            "Converted polynomial: c, per °F²",
            "Converted polynomial: d, per °F³",
        ],
        &["Enthalpy change ΔH"],
        &["In all, per mole", "Heat for the whole mass"],
        &["Vapour enthalpy hg"],
        &["Enthalpy change of N₂"],
        &["Enthalpy change Δh"],
    ];
    for ((title, link), asked) in super::sources::CHAPTER.into_iter().zip(asked) {
        let (id, query) = link.split_once('?').unwrap_or((link, ""));
        let content = sheet(id, &format!("{query}&answers=hide"));
        assert_eq!(super::page_tests::first_column(&content, "To find"), asked, "{title}");
        assert_eq!(sheet(id, query).problems(), [""; 0], "{title}");
    }
    assert_prints(
        sheet("latent-heat", "substance=Water&part=watson").datum("latent-heat", "watson"),
        "1157.6",
    );
}

/// Water boils at 179.886 °C under 1 MPa.
#[test]
fn a_state_typed_near_boiling_is_pointed_out_and_one_click_saturates_it() {
    for (id, query, message) in [
        ("heater", "T1=80&p1=1&T2=177", "2.9 K below boiling: did you mean steam?"),
        ("turbine", "T1=182&p1=1", "2.1 K above boiling: did you mean saturated steam, or liquid?"),
        ("pump", "T1=177&p1=1", "2.9 K below"),
        ("nozzle", "T1=182&p1=1&p2=0.5", "2.1 K above"),
        ("throttle", "T1=177&p1=1", "2.9 K below"),
        ("mixer", "T2=177&p2=1", "2.9 K below"),
        ("flash", "T1=177&p1=1", "2.9 K below"),
        ("tank", "T1=182&p1=1&p2=0.9", "2.1 K above"),
        ("piston", "T1=300&p1=1&T2=177", "2.9 K below"),
        ("piston", "process=isothermal&T1=177&p1=0.2&p2=1", "2.9 K below"),
        ("rankine", "T1=177&p1=1", "2.9 K below"),
        (
            "rankine",
            "reheat-p=1&reheat-T=182&p1=10",
            "2.1 K above boiling: did you mean saturated steam?",
        ),
        ("exchanger", "T=182", "2.1 K above boiling: did you mean saturated steam?"),
        ("exchanger", "Tout=177", "2.9 K below boiling: did you mean saturated liquid?"),
        ("gibbs", "T1=177C&p1=1", "2.9 K below"),
    ] {
        let remarks = |content: Content| -> Vec<_> {
            content.form.fields.into_iter().filter_map(|field| field.remark).collect()
        };
        let [remark] = &remarks(sheet(id, query))[..] else { panic!("{id}?{query}") };
        assert!(remark.message.starts_with(message), "{id}: {}", remark.message);
        assert!(!remark.offers.is_empty(), "{id}?{query}");
        for (phase, changes) in &remark.offers {
            let mut link = params(query);
            link.apply(changes);
            let saturated = sheet(id, &link.query());
            assert_eq!(saturated.problems(), [""; 0], "{id}?{query}, {phase:?}");
            assert_eq!(remarks(saturated), [], "{id}?{query}, {phase:?}");
        }
    }
    for query in ["T2=174", "T2=186", "T2=2 K subcooling", "p2=1&h2=2780"] {
        assert!(sheet("heater", query).form.fields.iter().all(|field| field.remark.is_none()));
    }
    // The enthalpy of saturated steam at 1 MPa, by the equation of region 2.
    assert_prints(sheet("gibbs", "T1=0 K superheat&p1=1").datum("gibbs", "h"), "2777.12");
}
