// All text arrives as JSON strings, which Typst never reads as markup.
// Only formulas are evaluated, and the renderer builds those from numbers and quoted names.
#let data = json(bytes(sys.inputs.document))
#let small = 8.5pt
#let hairline = 0.4pt + luma(140)

#set document(title: data.title)
#set text(font: data.fonts, size: 10pt, lang: "en", ligatures: false)
#set par(leading: 0.5em, spacing: 0.75em)
#set sub(typographic: false, size: 0.72em, baseline: 0.22em)
#set page(
  width: data.paper_mm.at(0) * 1mm,
  height: data.paper_mm.at(1) * 1mm,
  margin: (x: 18mm, top: 16mm, bottom: 19mm),
  footer: context {
    set text(size: 8pt, fill: luma(70))
    grid(columns: (1fr, auto), gutter: 2em, data.title, [Page #counter(page).display("1 of 1", both: true)])
  },
)
#show heading.where(level: 1): set text(size: 12.5pt)
#show heading.where(level: 1): set block(above: 1.15em, below: 0.6em)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 1.1em, below: 0.65em)

#let formula(source) = eval(source, mode: "math")
// A string, runs of which some are lowered, or a formula.
#let shown(value) = if type(value) == str { value } else if type(value) == array {
  for (piece, is-lowered) in value { if is-lowered { sub(piece) } else { piece } }
} else { formula(value.math) }

#let pairs-table(part) = grid(
  columns: part.align.len(),
  column-gutter: 1.2em,
  row-gutter: 0.5em,
  ..part.rows.map(row => (strong(shown(row.first())), ..row.slice(1).map(shown))).flatten(),
)

#let drawn-table(part, rows, columns, size) = {
  set text(size: size)
  set par(leading: 0.4em)
  let head(value) = {
    show " ": if part.wide { "\n" } else { " " }
    show regex("\\w+/[\\w²]+"): box
    strong(shown(value))
  }
  table(
    columns: columns,
    inset: (x: if part.align.len() > 11 { 0.4em } else { 0.55em }, y: 3.2pt),
    stroke: hairline,
    align: part.align.map(side => horizon + if side == "r" { right } else { left }),
    fill: (_, y) => if y == 0 { luma(236) } else if (y - 1) in part.marked { rgb("fff3cf") },
    table.header(..part.headings.map(head)),
    ..rows.map(row => row.map(shown)).flatten(),
  )
}

// A wide table gets the size of type at which its longest cells fit the page.
#let headed-table(part) = if not part.wide { drawn-table(part, part.rows, part.align.len(), 9pt) } else {
  layout(page => {
    let natural = measure(drawn-table(part, (part.longest,), part.align.len(), 8.5pt)).width
    let first = if part.align.first() == "l" { 1fr } else { auto }
    let columns = (first,) + (auto,) * (part.align.len() - 1)
    drawn-table(part, part.rows, columns, 8.5pt * calc.min(1, 0.98 * (page.width / natural)))
  })
}

#let data-table(part) = {
  if part.caption != "" {
    block(sticky: true, above: 1em, below: 0.5em, text(size: 9pt, weight: "bold", shown(part.caption)))
  }
  let drawn = if part.headings.len() > 0 { headed-table(part) } else { pairs-table(part) }
  block(breakable: part.rows.len() > 10, drawn)
  for note in part.notes { block(above: 0.55em, text(size: small, shown(note))) }
}

#if data.letterhead.len() + data.logo.len() > 0 {
  let logo = if data.logo.len() > 0 { image(bytes(data.logo), format: "png", width: 100%, alt: "Logo") }
  let lines = data.letterhead.enumerate().map(((at, line)) => if at == 0 { strong(line) } else { text(size: small, line) })
  block(width: 100%, stroke: (bottom: 0.9pt), inset: (bottom: 5pt), grid(
    columns: (data.logo_width_mm * 1mm, 1fr), align: (left + horizon, right + horizon), logo, lines.join(linebreak()),
  ))
}
#block(above: 1.1em, below: 0.9em, text(size: 16pt, weight: "bold", data.title))

#for part in data.parts {
  if part.kind == "Heading" {
    heading(level: part.level, shown(part.text))
  } else if part.kind == "Paragraph" {
    set text(lang: part.language) if part.language != ""
    if part.style == "quoted" {
      pad(left: 1em, block(stroke: (left: 1.2pt + luma(140)), inset: (left: 0.7em, y: 0.15em), shown(part.text)))
    } else if part.style == "small" {
      // Sticky, so that no page holds signatures alone.
      block(sticky: true, text(size: small, shown(part.text)))
    } else { block(sticky: part.style == "lead-in", shown(part.text)) }
  } else if part.kind == "Notice" {
    let colour = rgb(if part.is_good { "1b6b3a" } else { "b3261e" })
    block(width: 100%, inset: (x: 9pt, y: 6pt), stroke: (left: 4pt + colour, rest: 0.6pt + colour), strong(shown(part.text)))
  } else if part.kind == "Bullets" {
    list(..part.items.map(shown))
  } else if part.kind == "Lines" {
    for (indent, line) in part.lines { pad(left: indent * 0.5em, line) }
  } else if part.kind == "Equations" {
    let boxes = part.maths.map(one => box(math.equation(math.display(formula(one)))))
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    block(inset: (left: 1.5em, y: 0.1em), par(leading: 0.9em, boxes.join(h(2.2em, weak: true))))
  } else if part.kind == "Figure" {
    block(breakable: false, {
      image(bytes(part.svg), format: "svg", width: 90%, alt: part.caption)
      text(size: small, part.caption)
    })
  } else if part.kind == "Signatures" {
    let line(field) = block(width: 100%, stroke: (top: 0.5pt), inset: (top: 3pt), text(size: 8pt, field))
    block(breakable: false, above: 2.6em, grid(
      columns: (auto,) + (1fr,) * part.fields.len(), column-gutter: 1.2em, row-gutter: 2.1em,
      ..part.roles.map(role => (move(dy: -0.8em, strong(role)), ..part.fields.map(line))).flatten(),
    ))
  } else {
    data-table(part)
  }
}
