"""`POST /api/check`: a device as JSON in, and the JSON of `check` out."""

from starlette.responses import Response

from ..defaults import DEFAULT_RULES
from ..devices.loader import read_device
from ..devices.model import Device
from ..errors import RfverdictError, quoted, suggestion
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from ..reading.document import parse_document
from ..reading.doubts import Doubts
from ..reading.text import LARGEST_FILE_BYTES, decode
from ..results.evaluate import evaluate_under
from ..results.files import settled_device
from ..results.separations import TIERS
from ..rules.model import RuleSet
from ..views.data import results_json
from .asking import Asked, day_of

_PARAMETERS = ("rules", "as_of", "exposure")
_BODY = "request"


def check(asked: Asked) -> Response:
    query = asked.query
    for name in query.keys() - set(_PARAMETERS):
        raise RfverdictError(f"no parameter {quoted(name)}; {suggestion(name, _PARAMETERS)}")
    if len(asked.body) > LARGEST_FILE_BYTES:
        raise RfverdictError(f"a device is at most {LARGEST_FILE_BYTES // 2**20} MiB; split it")
    as_of, names = day_of(query.get("as_of", "")), query.get("rules", "").replace(",", " ").split()
    document = parse_document(decode(asked.body, _BODY), _BODY)
    words = filter(None, query.get("exposure", "").split(","))
    tiers = [
        TIERS[at]
        for at in sorted({int(read_value(INPUTS["exposure"], one).value) for one in words})
    ]

    def rule_sets(device: Device) -> list[RuleSet]:
        return asked.stock.load_all(names or device.rules or DEFAULT_RULES, as_of)

    results = []
    for tier in tiers or [""]:

        def load(doubts: Doubts, tier: str = tier) -> Device:
            device = read_device(document, doubts=doubts, lookups=asked.stock.lookups())
            return device.choosing("exposure", tier) if tier else device

        device = settled_device(load, Doubts(), rule_sets)
        results += evaluate_under(device, rule_sets(device), as_of)
    return Response(results_json(results), media_type="application/json")
