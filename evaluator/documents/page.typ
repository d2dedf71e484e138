// All text arrives as JSON strings, which Typst never reads as markup.
// Only formulas are evaluated, and the renderer builds those from numbers and quoted names.
#let data = json(bytes(sys.inputs.document))

#set document(title: data.title)
#set text(font: data.fonts, size: 9pt, lang: "en", ligatures: false)
#set page(paper: "a4", margin: (x: 18mm, y: 20mm), footer: context {
  set text(size: 7.5pt, fill: luma(80))
  grid(columns: (1fr, auto), gutter: 2em, data.title, counter(page).display("1 / 1", both: true))
})
#show heading.where(level: 1): set text(size: 12.5pt)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(below: 0.9em)
#show heading.where(level: 3): set text(size: 9pt, weight: "regular", style: "italic")
#show math.equation: set text(size: 1.12em)

#let formula(source) = eval(source, mode: "math")
#let cell(value) = if type(value) == str { value } else { formula(value.math) }

#let data-table(part) = {
  set text(size: if part.wide { 6.8pt } else { 8pt })
  let headed = part.headings.len() > 0
  let first = if headed { 1 } else { 0 }
  let is-heading(x, y) = if headed { y == 0 } else { x == 0 }
  show table.cell: it => if is-heading(it.x, it.y) or (it.y - first) in part.marked { strong(it) } else { it }
  let drawn = table(
    columns: if part.wide and part.align.last() == "l" { (1fr,) + (auto,) * (part.align.len() - 1) } else { part.align.len() },
    inset: (x: if part.wide { 3pt } else { 5pt }, y: 3.8pt),
    stroke: 0.4pt + luma(150),
    align: (x, _) => horizon + if part.align.at(x) == "r" { right } else { left },
    fill: (x, y) => if is-heading(x, y) { luma(238) } else if (y - first) in part.marked { rgb("fff3cf") },
    ..if headed { (table.header(..part.headings.map(one => if part.wide { one.replace(" (", "\n(") } else { one })),) },
    ..part.rows.flatten().map(cell),
  )
  if part.caption != "" { block(sticky: true, below: 0.6em, text(size: 8pt, part.caption)) }
  block(breakable: part.rows.len() > 10, drawn)
}

#text(size: 16pt, weight: "bold", data.title)

#for part in data.parts {
  if part.kind == "Heading" {
    heading(level: part.level, part.text)
  } else if part.kind == "Paragraph" {
    par(part.text)
  } else if part.kind == "Notice" {
    let colour = rgb(if part.is_good { "1b6b3a" } else { "b3261e" })
    block(width: 100%, inset: 9pt, stroke: (left: 5pt + colour, rest: 0.6pt + colour), strong(part.text))
  } else if part.kind == "Bullets" {
    list(..part.items)
  } else if part.kind == "Lines" {
    for (indent, line) in part.lines { pad(left: indent * 0.5em, line) }
  } else if part.kind == "Equations" {
    let boxes = part.maths.map(one => box(math.equation(math.display(formula(one)))))
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    block(sticky: true, inset: (left: 1.5em, y: 0.3em), par(leading: 1.3em, boxes.join(h(2.5em, weak: true))))
  } else if part.kind == "Figure" {
    block(breakable: false, {
      image(bytes(part.svg), format: "svg", width: 96%, alt: part.caption)
      text(size: 8pt, part.caption)
    })
  } else {
    data-table(part)
  }
}
