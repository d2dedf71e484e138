"""The clause, evidence grade and sources that every rule carries."""

from dataclasses import replace

from ..errors import Faults, quoted, suggestion
from ..reading.document import Node
from .model import Citation, Source, statement_name
from .sections import Sections


class CitationReader:
    def __init__(self, sections: Sections, faults: Faults) -> None:
        self._faults = faults
        self._sources: dict[str, Source] = {}
        for key, node in sections.entries["sources"]:
            source = Source(node["title"].text, node.text_of("address"))
            if self._sources.setdefault(key, source) != source:
                faults.add(
                    f"the source {quoted(key)} is another one in an included file; rename one",
                    node.location,
                )
        self._adoptions = sections.adoptions
        self._standings = sections.standings
        self._confirmed = sections.confirmed
        self._read_ids: set[str] = set()

    def check_adoptions(self) -> None:
        for rule_id, (_, location) in self._adoptions.items():
            if rule_id not in self._read_ids:
                remedy = suggestion(rule_id, sorted(self._read_ids))
                self._faults.add(f"no rule {quoted(rule_id)} to adopt; {remedy}", location)

    def read(self, rule_id: str, node: Node) -> Citation:
        standing = self._standings.get(rule_id, "")
        blank = Citation(
            rule_id, node.text_of("title"), "", "", (), "", "", node.location, standing
        )
        citation = self.amended(self.of_part(blank, ""), node)
        self._read_ids.add(rule_id)
        if rule_id not in self._adoptions:
            return citation
        adopted = self.amended(replace(citation, sources=()), self._adoptions[rule_id][0])
        return replace(adopted, location=citation.location)

    def of_part(self, citation: Citation, part: str) -> Citation:
        """Each row of a table or grid is confirmed by itself."""
        if not (part or self._confirmed):
            return citation
        found, holds = self._confirmed.get(statement_name(citation.id, part), (None, False))
        return replace(
            citation,
            part=part,
            confirmation=found if holds else None,
            lapsed_confirmation=None if holds else found,
        )

    def amended(self, parent: Citation, node: Node, column: str = "") -> Citation:
        """The citation of a row, case or cell: its parent's, with whatever it restates."""
        evidence = parent.evidence
        if "evidence" in node:
            grades = node["evidence"].value
            evidence = grades.get(column, evidence) if isinstance(grades, dict) else grades
        keys = node.texts("sources")
        for key in node.members("sources") if not self._sources.keys() >= set(keys) else ():
            if key.text not in self._sources:
                self._faults.add(
                    f'no source {quoted(key.text)} under "sources"; '
                    f"{suggestion(key.text, self._sources)}",
                    key.location,
                )
        sources = tuple(self._sources[key] for key in keys if key in self._sources)
        return replace(
            parent,
            clause=node.text_of("clause", parent.clause),
            evidence=evidence,
            sources=sources or parent.sources,
            interpretation=node.text_of("interpretation", parent.interpretation),
            note=node.text_of("note", parent.note),
            location=node.location,
        )
