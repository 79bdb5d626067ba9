//! The components that pages share.

pub mod about_model;
pub mod blocks;
pub mod boiling_note;
pub mod chart;
pub mod choices;
pub mod data_input;
pub mod deck;
pub mod drawing;
pub mod entry;
pub mod fields;
pub mod file_reading;
pub mod fitted;
pub mod keep_file;
pub mod later;
pub mod layout;
pub mod line_switch;
pub mod menu;
pub mod pin_button;
pub mod progress;
pub mod relay;
pub mod state_fields;
pub mod table;
pub mod unpacker;
pub mod user_data;
pub mod words;
pub mod worked_examples;
