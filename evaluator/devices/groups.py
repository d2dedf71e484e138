"""The radios that transmit together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..threads import cached_property


@dataclass(frozen=True)
class Groups:
    """Sources belong to radios, and radios to groups: one `member_*` entry a membership."""

    radio_of_source: Array
    member_group: Array
    member_radio: Array
    count: int

    @classmethod
    def of(cls, radio_of_source: Array, groups: Sequence[Sequence[int]] = ()) -> "Groups":
        member_group = np.repeat(np.arange(len(groups)), [len(group) for group in groups] or 0)
        member_radio = np.array([radio for group in groups for radio in group], dtype=np.intp)
        return cls(radio_of_source, member_group, member_radio, len(groups))

    @classmethod
    def by_device(cls, device_of_source: Array, radio_of_source: Array) -> "Groups":
        """A group for each device with several radios. Any numbers can name either."""
        _, first_rows, radio = np.unique(radio_of_source, return_index=True, return_inverse=True)
        _, device_of_radio, sizes = np.unique(
            device_of_source[first_rows], return_inverse=True, return_counts=True
        )
        members = np.flatnonzero(sizes[device_of_radio] > 1)
        group_of_device = np.cumsum(sizes > 1) - 1
        return cls(
            radio, group_of_device[device_of_radio[members]], members, int((sizes > 1).sum())
        )

    @cached_property
    def radio_count(self) -> int:
        return int(self.radio_of_source.max()) + 1

    @property
    def sizes(self) -> Array:
        return np.bincount(self.member_group, minlength=self.count)

    def radios_in(self, group: int) -> Array:
        return np.asarray(self.member_radio[self.member_group == group])

    def with_lone_radios(self) -> "Groups":
        """With a group of one, after the others, for each radio that is in none."""
        lone = np.setdiff1d(self.radio_of_source, self.member_radio)
        return Groups(
            self.radio_of_source,
            np.concatenate((self.member_group, self.count + np.arange(len(lone)))),
            np.concatenate((self.member_radio, lone)),
            self.count + len(lone),
        )

    def repeated(self, copies: int) -> "Groups":
        """The groups of that many independent copies of the sources, laid end to end."""
        copy = np.arange(copies)[:, np.newaxis]
        return Groups(
            (self.radio_of_source + copy * self.radio_count).ravel(),
            (self.member_group + copy * self.count).ravel(),
            (self.member_radio + copy * self.radio_count).ravel(),
            self.count * copies,
        )

    def separated(self, groups: Array) -> tuple[Array, Array, "Groups"]:
        """These groups, each with copies of its sources: the row and the group of each copy."""
        members, member_group = _matching(self.member_group, groups)
        rows, radio = _matching(self.radio_of_source, self.member_radio[members])
        apart = Groups(radio, member_group, np.arange(len(members)), len(groups))
        return rows, member_group[radio], apart

    def highest(self, of_source: Array) -> Array:
        """For each group, the highest value among its sources."""
        by_radio, by_group = np.full(self.radio_count, -np.inf), np.full(self.count, -np.inf)
        np.maximum.at(by_radio, self.radio_of_source, of_source)
        np.maximum.at(by_group, self.member_group, by_radio[self.member_radio])
        return by_group

    def worst_of_sources(self, score: Array) -> Array:
        """For each source, its group with the highest score, or -1 where it is in none."""
        order = np.argsort(score[self.member_group], kind="stable")
        place = np.full(self.radio_count, -1)
        np.maximum.at(place, self.member_radio[order], np.arange(len(order)))
        return np.asarray(np.append(self.member_group[order], -1)[place][self.radio_of_source])


def _matching(owners: Array, wanted: Array) -> tuple[Array, Array]:
    """Each position in `owners` that holds a wanted number, and which of them it was."""
    order = np.argsort(owners, kind="stable")
    first, end = (np.searchsorted(owners[order], wanted, side) for side in ("left", "right"))
    counts = end - first
    offsets = np.repeat(first - (np.cumsum(counts) - counts), counts)
    return order[np.arange(counts.sum()) + offsets], np.repeat(np.arange(len(wanted)), counts)
