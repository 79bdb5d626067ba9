//! Worksheets as homework: one link for the class, each student's sheets on paper, and the key.

mod assignment;
mod class_field;
mod class_list;
mod drawing;
mod key_file;
mod paper_view;
pub mod view;

#[cfg(test)]
mod tests;
