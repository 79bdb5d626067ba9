//! The one point at which the build cuts the app in two.

use super::embedding::EmbedCode;
use super::handout::Handout;
use super::lesson_panel::LessonEditor;
use super::qr_code::SharedLink;
use crate::app::browser;
use crate::app::components::about_model::about_model;
use crate::app::components::chart::export;
use crate::app::components::look_up::look_up;
use crate::app::context::later::LaterPart;
use crate::app::form::own_book;
use crate::app::pages;
use crate::booklet::Reader;
use leptos::prelude::*;
#[cfg(feature = "split")]
use wasm_split_helpers::{SplitLoaderError, wasm_split};

/// Nothing else may call these, or they would be in the first part.
fn later_part() -> LaterPart {
    browser::add_styles("later-styles", include_str!("../../../style/exercise.css"));
    LaterPart {
        plots: || pages::PlotsPage().into_any(),
        diagrams: || pages::DiagramsPage().into_any(),
        tables: || pages::TablesPage().into_any(),
        worksheets: || pages::WorksheetsPage().into_any(),
        fit: || pages::FitPage().into_any(),
        lessons: |is_open| view! { <LessonEditor is_open /> }.into_any(),
        handout: || Handout().into_any(),
        shared_link: |url| view! { <SharedLink url /> }.into_any(),
        embed_code: |url| view! { <EmbedCode url /> }.into_any(),
        about_model,
        read_tables: |params, notation| Reader::new(own_book::booklet(params, notation)),
        warn_of_book: own_book::warning,
        look_up,
        save_png: export::save_png,
        save_svg: export::save_svg,
        save_csv: export::save_csv,
    }
}

/// `assets/later-part.js` does the downloading.
#[cfg(feature = "split")]
pub async fn download() -> Option<LaterPart> {
    #[wasm_split(later, fallible)]
    fn split_point() -> Result<LaterPart, SplitLoaderError> {
        Ok(later_part())
    }
    split_point().await.ok()
}

/// `trunk serve` builds the app in one piece.
#[cfg(not(feature = "split"))]
pub async fn download() -> Option<LaterPart> {
    Some(later_part())
}
