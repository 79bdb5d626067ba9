use super::editor;
use super::setup::{self, Question};
use crate::app::document::{Block, Content};
use crate::app::link::{Params, params};
use crate::app::reports::file_reading::opened;
use crate::correlations::Catalogue;
use crate::fit::solver::{Error, Problem};
use crate::testing::{assert_prints, reference};
use crate::units::Property;
use crate::units::notation::Notation;
use std::task::{Context, Poll, Waker};

fn run(problem: &Problem, carry_on: bool) -> Result<Vec<f64>, Error> {
    let future = std::pin::pin!(problem.solve(async |_| carry_on));
    let Poll::Ready(result) = future.poll(&mut Context::from_waker(Waker::noop())) else {
        panic!("nothing waits")
    };
    result
}

fn finish(page: Question) -> Result<(Content, Vec<f64>), Error> {
    let Question { mut content, setup, reading } = page;
    let question = reading.map(|reading| reading.question);
    let setup = setup.unwrap_or_else(|| panic!("{:?} {question:?}", content.problems()));
    let fitted = setup.fits.then(|| run(&setup.problem, true)).transpose()?;
    setup.report(&mut content, fitted.as_deref());
    Ok((content, fitted.unwrap_or_default()))
}

fn refit(query: &str) -> (Content, Vec<f64>) {
    finish(setup::refit(&params(query), Notation::default(), &Catalogue::standard(), None))
        .unwrap_or_else(|error| panic!("{query}: {error}"))
}

fn own_page(formula: &str, query: &str, file: &str) -> Question {
    let params: Params = params(query)
        .with("text", formula)
        .with("data", if file.is_empty() { "if97" } else { "file" });
    editor::page(&params, Notation::default(), Some(&opened(file, &params)))
}

fn own(formula: &str, query: &str, file: &str) -> Result<(Content, Vec<f64>), Error> {
    finish(own_page(formula, query, file))
}

/// The link after the page's offer to leave rows out is taken.
fn leaving_out(content: &Content) -> String {
    let mut link = Params::default();
    for block in content.document.blocks() {
        if let Block::Offer(offer) = block {
            link.apply(&offer.changes);
        }
    }
    link.query()
}

/// The reference finds the same optima by SciPy's searches.
#[test]
fn the_fitter_and_the_catalogues_refits_reach_the_least_error() {
    let catalogue = Catalogue::standard();
    for (id, property, least) in [
        ("al-janabi", "ug", "AAPE of al_janabi u, refitted"),
        ("al-janabi", "hg", "AAPE of al_janabi h, refitted"),
        ("al-hamdi", "v", "AAPE of al_hamdi v, refitted"),
        ("al-hamdi", "u", "AAPE of al_hamdi u, refitted"),
        ("al-hamdi", "h", "AAPE of al_hamdi h, refitted"),
        ("al-hamdi", "s", "AAPE of al_hamdi s, refitted"),
    ] {
        let (content, _) = refit(&format!("model={id}&property={property}"));
        assert_prints(content.datum("fit", "aape"), reference(least));
        let listed = catalogue.get(&format!("{id}-refit")).unwrap();
        let error = listed.measured_error(Property::from_id(property).unwrap()).unwrap();
        assert_prints(error.mean, reference(least));
    }
}

#[test]
fn every_aim_wins_by_its_own_measure() {
    for (model, property) in [
        ("al-janabi", "ug"),
        ("al-janabi", "hg"),
        ("al-hamdi", "v"),
        ("al-hamdi", "u"),
        ("al-hamdi", "h"),
        ("al-hamdi", "s"),
    ] {
        for data in ["paper", "if97"] {
            let [squares, relative, aape] = ["squares", "relative", "aape"].map(|aim| {
                refit(&format!("model={model}&property={property}&data={data}&aim={aim}"))
                    .0
                    .datum("fit", "aape")
            });
            assert!(
                aape <= squares && aape <= relative,
                "{model} {property} {data}: {squares} {relative} {aape}"
            );
        }
    }
}

#[test]
fn six_decimals_push_the_volume_fit_past_the_claim() {
    let (content, _) = refit("model=al-hamdi&property=v&round=decimals");
    assert_eq!(content.datum("fit-rounded", "C4"), 0.0);
    assert!(content.datum("fit", "aape") < 0.687 && content.datum("fit-rounded", "aape") > 0.687);
}

/// The evidence for the erratum in Al-Hamdi's fifth term. The paper prints −154.704.
#[test]
fn only_the_corrected_form_refits_to_a_fifth_constant_of_the_printed_order() {
    let catalogue = Catalogue::standard();
    let problem = setup::refit(
        &params("model=al-hamdi&property=h&aim=squares"),
        Notation::default(),
        &catalogue,
        None,
    )
    .setup
    .unwrap()
    .problem;
    let printed = catalogue
        .get("al-hamdi-printed")
        .unwrap()
        .relation(problem.form.property)
        .unwrap()
        .form
        .clone()
        .unwrap();
    let as_printed = Problem { form: printed, ..problem.clone() };
    let [corrected, printed] =
        [problem, as_printed].map(|problem| -154.704 / run(&problem, true).unwrap()[4]);
    assert!(
        (0.1..10.0).contains(&corrected) && (150.0..250.0).contains(&printed),
        "{corrected}, {printed}"
    );
}

#[test]
fn a_typed_formula_is_measured_as_it_stands() {
    let (content, _) = own("=193.1-10950*ln((374-T)/647)*(374-t)^0.785/(273+t)", "", "").unwrap();
    assert_prints(content.datum("user", "aape"), reference("AAPE of handy in the formula editor"));
}

/// Misra1a, from NIST's Statistical Reference Datasets, with its certified constants.
#[test]
fn reaches_the_certified_answer_of_a_nist_problem() {
    let file = "T (K);hfg (kJ/kg);p (MPa)\n77.6;10.07;1\n114.9;14.73;1\n141.1;17.94;1\n190.8;23.93;1\n239.9;29.61;1\n289.0;35.18;1\n332.8;40.02;1\n\
                378.4;44.82;1\n434.8;50.76;1\n477.3;55.05;1\n536.8;61.01;1\n593.1;66.40;1\n689.1;75.47;1\n760.0;81.78;1";
    let (_, constants) =
        own("b1*(1-EXP(-b2*t))", "unit-t=K&aim=squares&start-b1=500&start-b2=0.0001", file)
            .unwrap();
    assert_prints(constants[0], "238.942");
    assert_prints(constants[1] * 1e4, "5.50156");
}

#[test]
fn finds_antoine_constants_from_rough_starts() {
    let rows: String = (0..12)
        .map(|i| 290.0 + 12.0 * f64::from(i))
        .map(|t| format!("{t},{}\n", (18.3036 - 3816.44 / (t - 46.13_f64)).exp()))
        .collect();
    let query = "property=psat&unit=mmHg&unit-t=K&start-a=15&start-b=3000&start-c=-10";
    let (_, constants) = own("EXP(A-B/(C+T))", query, &format!("T (K),p (mmHg)\n{rows}")).unwrap();
    for (constant, printed) in constants.into_iter().zip(["18.3036", "3816.44", "-46.13"]) {
        assert_prints(constant, printed);
    }
}

/// Watson's equation has the exponent 0.38, and water's critical point is at 374 °C.
#[test]
fn finds_watsons_form_without_starting_values() {
    for formula in ["a*(Tc-t)^n", "a*(1-t/c)^n"] {
        let (_, constants) = own(formula, "", "").unwrap();
        assert!(
            (constants[1] - 374.0).abs() < 8.0 && (constants[2] - 0.38).abs() < 0.06,
            "{formula}: {constants:?}"
        );
    }
}

#[test]
fn habits_from_elsewhere_get_advice() {
    assert!(own_page("a*e^(b*t)", "", "").content.problems()[0].contains("EXP"));
    assert!(own_page("=2500-2.4*A2", "", "").content.problems()[0].contains("in place of a cell"));
}

#[test]
fn a_formula_from_data_has_the_range_of_the_data() {
    let setup =
        own_page("a+b*t", "", "T (K),hfg (kJ/kg)\n320,2390\n350,2316\n370,2265").setup.unwrap();
    assert_eq!(setup.to_save(None).unwrap().model().unwrap().range.t, Some((320.0, 370.0)));
}

#[test]
fn hopeless_problems_get_a_message_and_no_result() {
    let few = "T (°C),hfg (kJ/kg)\n100,2256\n100,2257\n200,1940\n";
    assert_eq!(own("a+b*t", "", few).unwrap_err(), Error::TooFewPoints { points: 2, constants: 2 });
    for formula in ["a+b+c*t", "a*b*t", "EXP(a+b)*t", "a*t+0*b"] {
        assert!(
            matches!(own(formula, "", "").map(|fit| fit.1), Err(Error::Singular(_))),
            "{formula}"
        );
    }
    assert_eq!(own("a*LN(-t)", "", "").unwrap_err(), Error::Undefined);
    // The best fit to a straight line lies at an infinite a.
    let line: String = (1..9).map(|i| format!("{},{}\n", 10 * i, 100 * i)).collect();
    let runaway =
        own("a*(1-EXP(-b*t))+0*t", "start-b=0.01", &format!("T (°C),hfg (kJ/kg)\n{line}"))
            .map(|fit| fit.1);
    assert!(matches!(runaway, Err(Error::NoConvergence | Error::Singular(_))), "{runaway:?}");
    assert_eq!(
        run(&own_page("a+b*t", "", "").setup.unwrap().problem, false),
        Err(Error::Cancelled)
    );
}

#[test]
fn bad_data_are_named() {
    let problem = |file| {
        let page = own_page("a+b*t", "", file);
        page.content.problems().join(" ") + &page.reading.unwrap().question
    };
    assert!(problem("T (°C),hfg (kJ/kg)\n100,2256\n200,lots\n").contains("Row 2"));
    assert!(problem("T (°C),p (bar)\n100,1\n").contains("must name T or p and hfg"));
    assert!(problem("T,hfg (kJ/kg)\n100,2256\n").contains("Which unit"));
}

#[test]
fn columns_of_public_tables_are_found() {
    let first = |property: &str, file: &str| {
        let question = own_page("a+b*t", &format!("property={property}"), file);
        question
            .setup
            .unwrap_or_else(|| panic!("{:?}", question.content.problems()))
            .problem
            .observations[0]
            .value
    };
    let named = "Temperature (C),Enthalpy Liquid (kJ/kg),Enthalpy Vapor (kJ/kg),Enthalpy of Vaporization (kJ/kg)\n100,419,2676,2257";
    assert_eq!(["hf", "hg", "hfg"].map(|property| first(property, named)), [419.0, 2676.0, 2257.0]);
    let nist = "Temperature (K)\tDensity (l, mol/l)\tEnthalpy (l, kJ/mol)\tEnthalpy (v, kJ/mol)\n373.15\t53.196\t7.5514\t48.200";
    // 48.200 kJ/mol and 53.196 mol/L, with 18.015268 g/mol.
    assert_prints(first("hg", nist), "2675.51");
    assert_prints(first("vf", nist), "0.00104347");
}

#[test]
fn a_row_without_a_value_is_named_and_can_be_left_out() {
    let rows = "100,0.1,2257\n200,1.6,1941\n300,8.6,1405\n350,16.5,893\n375.09,22.1,10\n";
    let with_pressure = format!("T (°C),p (MPa),hfg (kJ/kg)\n{rows}");
    let without = format!("T (°C),note,hfg (kJ/kg)\n{rows}");
    for (file, cause) in [
        (with_pressure, "no value in row 5"),
        (without, "Row 5 of the data: There is no saturation"),
    ] {
        let question = own_page("=a*(374-t)^b", "", &file);
        let (content, _) =
            question.answered(question.problem().map(|problem| run(&problem, true)).as_ref());
        assert!(content.problems()[0].contains(cause), "{:?}", content.problems());
        assert!(
            (own("=a*(374-t)^b", &leaving_out(&content), &file).unwrap().1[1] - 0.38).abs() < 0.02
        );
    }
}

#[test]
fn a_formula_with_decimal_commas_is_saved_as_it_was_meant() {
    let saved =
        own_page("=2,5*LOG(t/273,15)", "unit-t=K", "").setup.unwrap().to_save(None).unwrap();
    let value = saved.model().unwrap().evaluate(Property::LatentHeat, 300.0, 1.0);
    assert_prints(value.unwrap(), "0.1018");
}

#[test]
fn a_saved_formula_reopens_as_it_was() {
    let setup = own_page("a+B*t+c*P", "property=h&phase=liquid&unit-p=bar", "").setup.unwrap();
    let saved = setup.to_save(Some(&run(&setup.problem, true).unwrap())).unwrap();
    let reopened = editor::page(&editor::editing(&saved), Notation::default(), None).setup.unwrap();
    assert_eq!(reopened.to_save(None), Some(saved));
}

/// The densities are those of a parabola with its top at 4 °C.
#[test]
fn a_formula_without_p_needs_no_pressure() {
    let rows: String = (0..8)
        .map(|i| 5.0 * f64::from(i))
        .map(|t| format!("{t},{}\n", 1000.0 - 0.006 * (t - 4.0_f64).powi(2)))
        .collect();
    let file = format!("T (°C),Density (kg/m3)\n{rows}");
    let (content, constants) = own("a-b*(t-c)^2", "property=rho", &file).unwrap();
    for (constant, printed) in constants.into_iter().zip(["1000.000", "0.006000", "4.000"]) {
        assert_prints(constant, printed);
    }
    let prose = content.prose();
    assert!(
        content.form.find("phase").unwrap().value == "liquid"
            && !prose.contains("MPa,")
            && content.document.figures().all(|figure| figure.id != "error-p")
    );
    let saved =
        own_page("a-b*(t-c)^2", "property=rho", &file).setup.unwrap().to_save(None).unwrap();
    assert!(
        own_page("a+b*t", "property=rho&phase=vapour", &file)
            .content
            .prose()
            .contains("Check the phase")
    );
    assert!(saved.liquid && saved.model().unwrap().range.contains(293.15, 0.101_325));

    assert!(
        own_page("a+b*t+c*p", "property=rho", &file)
            .reading
            .unwrap()
            .question
            .contains("one pressure for all rows")
    );
    let given = own_page("a+b*t+c*p", "property=rho&column-pressure=2bar", &file).setup.unwrap();
    assert_eq!(given.problem.observations[0].p, 0.2);
    let unrelated = "Water temp (°C),Pump pressure (bar),Density (kg/m3)\n20,3,998.2";
    assert!(own_page("a+b*t", "property=rho", unrelated).setup.is_some());
}

/// The pressures are those of any steam table.
#[test]
fn a_row_in_another_unit_is_named_and_stays_until_it_is_left_out() {
    let table = [
        (20, 2.339),
        (40, 7.385),
        (60, 19.95),
        (80, 47.41),
        (100, 101.4),
        (120, 198.7),
        (140, 361.5),
        (160, 618.2),
    ];
    let file = |odd: usize, factor: f64| {
        let row = |(index, (t, p)): (usize, (i32, f64))| {
            format!("{t},{}\n", if index == odd { p * factor } else { p })
        };
        format!("T (°C),psat (kPa)\n{}", table.into_iter().enumerate().map(row).collect::<String>())
    };
    let query = "property=psat&unit=kPa&start-a=16&start-b=3800&start-c=230";
    for odd in 0..table.len() {
        for factor in [1e-3, 1.1, 10.0] {
            let page = own_page("EXP(a-b/(t+c))", query, &file(odd, factor));
            assert!(
                page.content.prose().contains(&format!("Row {} is far from the rest", odd + 1)),
                "{odd} {factor}"
            );
            assert_eq!(page.problem().unwrap().observations.len(), 8);
        }
    }
    let link = leaving_out(&own_page("EXP(a-b/(t+c))", query, &file(4, 1e-3)).content);
    let (content, _) = own("EXP(a-b/(t+c))", &format!("{query}&{link}"), &file(4, 1e-3)).unwrap();
    assert!(
        content.datum("fit", "aape") < 0.1
            && content.prose().contains("Left out at your request: row 5.")
    );
    assert!(!content.prose().contains("far from the rest"));
}

#[test]
fn sound_data_have_no_far_rows() {
    let catalogue = Catalogue::standard();
    for model in catalogue.contenders() {
        for property in model.properties() {
            // The data that the model is measured on, with a scatter of a percent.
            let mut random = fastrand::Rng::with_seed(1);
            let mut points =
                model.data.first().map(|data| data.observations(property)).unwrap_or_default();
            points.iter_mut().for_each(|point| point.value *= 1.0 + 0.02 * (random.f64() - 0.5));
            let far = crate::fit::outliers::find(property, &points);
            assert_eq!(far, [], "{} {}", model.id(), property.id());
        }
    }
}

#[test]
fn rows_left_out_are_forgotten_when_they_would_be_other_rows() {
    let file = "T (°C),hfg (kJ/kg)\n100,2256\n150,2114\n200,1940\n250,1715";
    let reading = own_page("a+b*t", "column-skip=2", file).reading.unwrap();
    assert!(!reading.is_unfolded());
    for menu in reading.shape {
        let mut link = params("column-skip=2");
        link.apply(&menu.options[0].changes);
        assert_eq!(link.get("column-skip"), None, "{}", menu.label);
    }
}
