"""The routes of the workbench."""

from importlib.resources import files

from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from . import api, device_routes, downloads, file_routes, rule_routes
from .asking import Asked, Handler, endpoint
from .guards import Guard
from .shelf import Shelf
from .wording import for_the_page

_STATIC = {
    "workbench.css": "text/css",
    "workbench.js": "text/javascript",
    "icon.svg": "image/svg+xml",
}


def _static(asked: Asked) -> Response:
    for name, media_type in _STATIC.items():
        if name == asked.query["name"]:
            return Response(
                files(__package__).joinpath("static", name).read_bytes(), media_type=media_type
            )
    return Response(status_code=404)


_PAGES: dict[str, Handler] = {
    "/": device_routes.device_page,
    "/file": file_routes.file_page,
    "/rules": rule_routes.index,
    "/rules/{id}": rule_routes.show,
    "/rules/{id}/confirm": rule_routes.checklist_page,
    "/limits": rule_routes.limits,
    "/editions": rule_routes.editions,
    "/static/{name}": _static,
}
_POSTS: dict[str, Handler] = {
    "/api/check": api.check,
    "/form": device_routes.form,
    "/verdict": device_routes.verdict,
    "/details": device_routes.details,
    "/why": device_routes.why,
    "/read": file_routes.read,
    "/download/{kind}": downloads.download,
    "/rules/{id}/checklist": rule_routes.checklist,
    "/folder/status": rule_routes.status,
    "/folder/findings": rule_routes.findings,
}


def workbench(shelf: Shelf, port: int) -> ASGIApp:
    routes = [
        Route(
            path,
            endpoint(shelf, handler, str if handler is api.check else for_the_page),
            methods=[method],
        )
        for method, handlers in (("GET", _PAGES), ("POST", _POSTS))
        for path, handler in handlers.items()
    ]
    return Guard(Starlette(routes=routes), port)
