"""A request, as the routes see it, and how they are run."""

import base64
import binascii
import json
import logging
from collections.abc import Awaitable, Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from ..errors import Fault, Location, RfverdictError, quoted
from ..threads import cached_property
from ..views.data import json_text
from .shelf import Shelf, Stock

LARGEST_UPLOAD_BYTES = 20 * 2**20
LARGEST_REQUEST_BYTES = 32 * 2**20  # an upload grows by a third on its way
TOO_LARGE = (
    f"That is over the limit of {LARGEST_UPLOAD_BYTES // 2**20} MiB. Save the table alone as "
    f"CSV, or use the command."
)
_NOT_OURS = "the request is not one that the workbench's page makes; reload the page"


@dataclass(frozen=True)
class Upload:
    """`name` is only ever shown."""

    name: str
    content: bytes


@dataclass(frozen=True)
class Asked:
    stock: Stock
    query: Mapping[str, str]
    body: bytes

    @cached_property
    def _payload(self) -> dict[str, Any]:
        payload = from_json(self.body or b"{}")
        if not isinstance(payload, dict):
            raise RfverdictError(_NOT_OURS)
        return payload

    def has(self, key: str) -> bool:
        return bool(self._payload.get(key))

    def text(self, key: str) -> str:
        return texts_of({key: self._payload.get(key, "")})[key]

    def fields(self, key: str) -> dict[str, str]:
        return texts_of(self._payload.get(key) or {})

    def upload(self, key: str) -> Upload | None:
        if not (sent := self.fields(key)):
            return None
        try:
            content = base64.b64decode(sent.get("content", ""), validate=True)
        except (binascii.Error, ValueError):
            raise RfverdictError(_NOT_OURS) from None
        if len(content) > LARGEST_UPLOAD_BYTES:
            raise RfverdictError(TOO_LARGE)
        return Upload(base_name(sent.get("name", ""))[-200:] or "file", content)


def base_name(name: str) -> str:
    return name.replace("\\", "/").rpartition("/")[2]


def from_json(text: str | bytes) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise RfverdictError(_NOT_OURS) from None


def texts_of(sent: Any) -> dict[str, str]:
    if not (isinstance(sent, dict) and all(isinstance(one, str) for one in sent.values())):
        raise RfverdictError(_NOT_OURS)
    # A browser can send half of a surrogate pair, which no file or page could hold.
    return {_whole(key): _whole(text) for key, text in sent.items()}


def _whole(text: str) -> str:
    return text.encode(errors="replace").decode()


def day_of(typed: str) -> date:
    try:
        return date.fromisoformat(typed.strip()) if typed.strip() else date.today()
    except ValueError:
        raise RfverdictError(f"{quoted(typed)} is not a date; write it like 2026-01-31") from None


def json_response(status: int = 200, **content: Any) -> Response:
    return Response(json_text(**content), status, media_type="application/json")


def faults_response(faults: Iterable[Fault], status: int) -> Response:
    listed = [{"message": one.message, **vars(one.location or Location(""))} for one in faults]
    return json_response(status, faults=listed)


Handler = Callable[[Asked], Response]


def endpoint(
    shelf: Shelf, handler: Handler, reworded: Callable[[str], str]
) -> Callable[[Request], Awaitable[Response]]:
    """Each request works in a thread of its own, so that a slow one holds no other up."""

    def answer(query: Mapping[str, str], body: bytes) -> Response:
        try:
            return handler(Asked(shelf.stock(), query, body))
        except RfverdictError as error:
            faults = (Fault(reworded(one.message), one.location) for one in error.faults)
            return faults_response(faults, 422)
        except Exception as error:  # the page must take its verdict down, and say why
            logging.getLogger(__name__).exception("rfverdict stopped with no verdict")
            return faults_response(
                [Fault(f"rfverdict stopped with no verdict ({error!r:.200})")], 500
            )

    async def receive(request: Request) -> Response:
        body, size = bytearray(), 0
        try:
            # The excess is read and dropped, since a client that is still sending hears no answer.
            async for chunk in request.stream():
                if (size := size + len(chunk)) <= LARGEST_REQUEST_BYTES:
                    body += chunk
                elif size > 8 * LARGEST_REQUEST_BYTES:
                    break
        except ClientDisconnect:
            return Response(status_code=400)
        if size > LARGEST_REQUEST_BYTES:
            return faults_response([Fault(TOO_LARGE)], 413)
        query = {key: ",".join(request.query_params.getlist(key)) for key in request.query_params}
        return await run_in_threadpool(answer, query | request.path_params, bytes(body))

    return receive
