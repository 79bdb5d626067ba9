//! Headings and rows as text, with the numbers aligned on their decimal points.

#[derive(Default)]
pub struct Row {
    pub name: String,
    pub number: String,
    pub unit: &'static str,
    /// Without its % sign.
    pub percent: String,
    pub note: String,
}

enum Line {
    Heading(String),
    Row(Row),
}

#[derive(Default)]
pub struct Table(Vec<Line>);

/// The room that a column of numbers needs on either side of the point.
#[derive(Clone, Copy, Default)]
struct NumberColumn {
    whole: usize,
    fraction: usize,
}

fn width(text: &str) -> usize {
    text.chars().count()
}

fn split_at_point(number: &str) -> (&str, &str) {
    number.split_at(number.find('.').unwrap_or(number.len()))
}

impl NumberColumn {
    fn widened_for(self, number: &str) -> Self {
        let (whole, fraction) = split_at_point(number);
        Self { whole: self.whole.max(width(whole)), fraction: self.fraction.max(width(fraction)) }
    }

    fn write(self, number: &str) -> String {
        let (whole, fraction) = split_at_point(number);
        format!("{whole:>0$}{fraction:<1$}", self.whole, self.fraction)
    }
}

impl Table {
    pub fn add_heading(&mut self, text: String) {
        self.0.push(Line::Heading(text));
    }

    pub fn add_row(&mut self, row: Row) {
        self.0.push(Line::Row(row));
    }

    fn rows(&self) -> impl Iterator<Item = &Row> {
        self.0.iter().filter_map(|line| match line {
            Line::Row(row) => Some(row),
            Line::Heading(_) => None,
        })
    }

    /// Each heading follows an empty line.
    pub fn write(&self) -> String {
        let names = self.rows().map(|row| width(&row.name)).max().unwrap_or_default();
        let column = |of: fn(&Row) -> &str| {
            self.rows().map(of).fold(NumberColumn::default(), NumberColumn::widened_for)
        };
        let (numbers, percents) = (column(|row| &row.number), column(|row| &row.percent));
        let write_row = |Row { name, number, unit, percent, note }: &Row| {
            // A row has a unit or an error, so the two share a column.
            let sign = if percent.is_empty() { " " } else { "%" };
            let beside = match *unit {
                "" => format!("{} {sign}", percents.write(percent)),
                unit => unit.to_owned(),
            };
            format!("  {name:names$}  {}  {beside}  {note}", numbers.write(number))
        };
        let write_line = |line: &Line| match line {
            Line::Heading(text) => format!("\n{text}\n"),
            Line::Row(row) => format!("{}\n", write_row(row).trim_end()),
        };
        self.0.iter().map(write_line).collect()
    }
}
