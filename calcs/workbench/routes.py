"""What the page can ask for."""

import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import Any, Literal
from urllib.parse import quote

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from calcs.core import trace
from calcs.delivery.names import file_names
from calcs.engine.examples import examples
from calcs.errors import CalcsError, InputError
from calcs.methods import METHODS
from calcs.model import codes
from calcs.rendering.note.note import Note
from calcs.rendering.pdf.notes import note_pdf
from calcs.rendering.templating import data_url, embedded_style, fill
from calcs.reservations.raising import cure
from calcs.text.files import MAX_BYTES
from calcs.text.problems import ReadError
from calcs.version import NAME, VERSION
from calcs.wording.catalogue import catalogue, language_tag, languages
from calcs.wording.numbers import SYSTEMS
from calcs.wording.theme import BUILT_IN, Theme, read_text
from calcs.wording.voice import Voice
from calcs.workbench.building import Building
from calcs.workbench.draft import Draft
from calcs.workbench.form import at
from calcs.workbench.listing import listing
from calcs.workbench.matching import Matching
from calcs.workbench.session import Conflict, Forbidden, Session

_PAGE = BUILT_IN / "workbench"
_SCRIPTS = ("server.js", "drafts.js", "editor.js", "project.js")
_MOST_JSON = 2_000_000


class Asked(BaseModel):
    kind: Literal["support", "type", "defaults", "project", "row", "group"] = "support"
    name: str | None = None
    # The part as it was opened, and as it is now.
    base: dict[str, Any] | None = None
    own: dict[str, Any] | None = None
    sha: str = ""
    file: str = ""
    language: str = ""
    choices: dict[str, str] = {}


class Call:
    """One request, with its body read."""

    def __init__(self, request: Request, body: bytes, bench: "Workbench") -> None:
        self.query, self.body, self.bench = request.query_params, body, bench
        self.saved = bench.session.current()
        # The calculator's; a project has its own.
        self.units = units if (units := self.query.get("units", "")) in SYSTEMS else "si"
        self.voice = self.speaking(self.query.get("lang", ""))

    def speaking(self, language: str) -> Voice:
        project = self.saved.project
        try:
            tag = language_tag(language or (project.languages[0] if project else "en"))
        except ValueError as error:
            raise InputError(str(error)) from None
        units, paper = (project.display_units, project.paper) if project else (self.units, "a4")
        return Voice(self.bench.theme, tag, units, interactive=True, paper=paper)

    @cached_property
    def asked(self) -> Asked:
        return Asked.model_validate_json(self.body)

    def draft(self) -> Draft:
        asked = self.asked
        return Draft(self.bench.session, asked.kind, asked.name, asked.own, self.voice)

    def html(self, name: str, **values: Any) -> str:
        program: trace.Program = {"name": NAME, "version": VERSION}
        return fill(
            f"workbench/{name}.html",
            self.voice,
            program,
            "",
            token=self.query["token"],
            session=self.bench.session,
            **values,
        )


class Workbench:
    def __init__(self, session: Session) -> None:
        self.session, self.theme = session, Theme.load()
        self.building: Building | None = None
        self.dropped: tuple[str, bytes] = ("", b"")
        # Pango belongs to one thread.
        self.press = ThreadPoolExecutor(1)

    def page(self, call: Call) -> Response:
        names = {tag: catalogue(tag)["workbench.language_name"] for tag in languages()}
        free = (
            name for n in count(1) if not (self.session.folder / (name := f"project{f'-{n}' * (n > 1)}.yaml")).exists()
        )
        return HTMLResponse(call.html("page", languages=names, systems=SYSTEMS, new_name=next(free)))

    def script(self, call: Call) -> Response:
        return Response("\n".join(read_text(_PAGE / name) for name in _SCRIPTS), media_type="text/javascript")

    def style(self, call: Call) -> Response:
        return Response(str(embedded_style(self.theme, True)) + read_text(_PAGE / "page.css"), media_type="text/css")

    def state(self, call: Call) -> Any:
        saved, building = call.saved, self.building
        state: dict[str, Any] = {"version": saved.version, "sha": saved.sha, "calculating": saved.calculating}
        if call.query.get("version") != str(saved.version):
            state["list"] = call.html("list", saved=saved, listing=listing(saved, call.voice))
        if building and (building.running or building.stamps == saved.stamps):
            state["build"] = {key: getattr(building, key) for key in ("done", "total", "running", "errors")}
            state["build"]["files"] = list(building.files)
        return state

    def open(self, call: Call) -> Any:
        return {"base": call.draft().base, "sha": call.saved.sha}

    def form(self, call: Call) -> Any:
        draft = call.draft()
        example = json.loads(json.dumps(examples()[draft.form.method.name]), parse_int=str, parse_float=str)
        html = call.html("form", draft=draft, form=draft.form, kinds=codes.KINDS)
        return {"html": html, "example": example, "type": draft.type_name}

    def preview(self, call: Call) -> Any:
        draft = call.draft()
        try:
            one, on_its_type = draft.calculated()
        except InputError as error:
            found = error.found if isinstance(error, ReadError) else []
            placed = [(draft.field_of(problem), problem) for problem in found]
            others = [draft.described(problem) for field, problem in placed if not field] if found else error.problems
            fields = [{"path": field, "text": problem.text} for field, problem in placed if field]
            return {
                "html": call.html("result", note=None, errors=others, incomplete=True),
                "errors": fields,
                "valid": False,
            }
        note = one and Note(one, call.voice)
        nearest = note and "suggestion" in note.support and note.support["suggestion"]["nearest"]
        cures = list(dict.fromkeys(cure(m) for s in (one["supports"] if one else ()) for m in trace.reservations(s)))
        fingerprint = one and trace.note_fingerprint(one)
        html = call.html(
            "result",
            note=note,
            block=note and note.block,
            fingerprint=fingerprint,
            errors=[],
            incomplete=False,
            on_its_type=on_its_type,
            cures=cures,
        )
        typed = on_its_type or bool(at(draft.types, (draft.type_name or "", "bearing")))
        suggestion = draft.as_typed(nearest["bearing"]) if nearest and not typed else None
        return {
            "html": html,
            "errors": [],
            "valid": True,
            "note": bool(note),
            "suggestion": suggestion,
            "typed": typed,
        }

    def size(self, call: Call) -> Any:
        one, _ = (draft := call.draft().to_be_sized()).calculated()
        if not one:
            raise InputError(call.voice.texts["workbench.nothing_to_size"])
        if (
            failures := Note(one, replace(call.voice, interactive=False)).messages("failure")
            if one["supports"][0]["sizing"]["outcome"] == "none"
            else []
        ):
            raise InputError([text.striptags() for text in failures])
        return {"bearing": draft.as_typed(one["supports"][0]["bearing"])}

    def note(self, call: Call) -> Response:
        draft, project = call.draft(), call.saved.project
        one = draft.calculated()[0]
        if draft.kind == "row" and draft.as_saved and call.saved.whole:
            one = trace.notes(call.saved.whole)[trace.note_name(draft.as_saved[0])]
        if not one:
            raise InputError(call.voice.texts["workbench.no_note"])
        voice, name = (
            replace(call.speaking(call.asked.language), interactive=False),
            trace.note_name(one["supports"][0]),
        )
        logo = data_url(*project.logo) if project and project.logo else ""
        data = self.press.submit(note_pdf, one, voice, logo).result().data
        return Response(
            data,
            media_type="application/pdf",
            headers={"X-File-Name": quote(f"{file_names([name])[name]}.{voice.language}.pdf")},
        )

    def save(self, call: Call, remove: bool = False) -> Any:
        draft, asked = call.draft(), call.asked
        if draft.kind in ("row", "group") or (remove and (draft.kind != "support" or draft.name is None)):
            raise InputError(call.voice.texts["workbench.read_only"])
        if asked.base != draft.base:
            raise Conflict(str(draft.name))
        try:
            if not remove:
                draft.read()
        except ReadError as error:
            raise InputError(list(map(draft.described, error.found))) from None
        settings = {"display_units": call.units} if not self.session.path and call.units != "si" else {}
        self.session.save(settings | draft.whole_content(remove), asked.sha, asked.file)
        return {"name": draft.content.get("id") if draft.kind == "support" else draft.name}

    def remove(self, call: Call) -> Any:
        return self.save(call, remove=True)

    def drop(self, call: Call) -> Any:
        matching = Matching(self.session, call.query.get("name", ""), call.body, {})
        self.dropped = matching.name, call.body
        return {"html": call.html("matching", matching=matching, methods=METHODS, kinds=codes.KINDS)}

    def match(self, call: Call) -> Any:
        matching = Matching(self.session, *self.dropped, call.asked.choices)
        return {"html": call.html("matching", matching=matching, methods=METHODS, kinds=codes.KINDS)}

    def use(self, call: Call) -> Any:
        Matching(self.session, *self.dropped, call.asked.choices).use(call.asked.sha)
        return {}

    def build(self, call: Call) -> Any:
        if self.session.path and not (self.building and self.building.running):
            self.building = Building(
                self.session.path, call.speaking(call.asked.language).language, call.saved.stamps
            ).start()
        return {}

    def download(self, call: Call) -> Response:
        if not self.building or not (file := self.building.files.get(call.query.get("name", ""))):
            raise Forbidden("this is no file of the last build")
        return FileResponse(file, filename=file.name)


def _endpoint(bench: Workbench, answer: Callable[[Call], Any], most: int) -> Callable[[Request], Any]:
    def respond(request: Request, body: bytes) -> Response:
        call = None
        try:
            found = answer(call := Call(request, body, bench))
        except Conflict:
            return JSONResponse({"problems": [call.voice.texts["workbench.conflict"] if call else ""]}, 409)
        except CalcsError as error:
            return JSONResponse({"problems": error.problems}, 403 if isinstance(error, Forbidden) else 422)
        except (ValidationError, RecursionError):
            return JSONResponse({"problems": ["this request is not one of the page's"]}, 400)
        return found if isinstance(found, Response) else JSONResponse(found)

    async def endpoint(request: Request) -> Response:
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                return JSONResponse({"problems": [f"over the limit of {most // 1_000_000} MB; split it"]}, 413)
        return await run_in_threadpool(respond, request, bytes(body))

    return endpoint


def application(session: Session) -> Starlette:
    bench = Workbench(session)
    reading = {
        "/": bench.page,
        "/page.js": bench.script,
        "/page.css": bench.style,
        "/state": bench.state,
        "/download": bench.download,
    }
    asking = (
        bench.open,
        bench.form,
        bench.preview,
        bench.size,
        bench.note,
        bench.save,
        bench.remove,
        bench.match,
        bench.use,
        bench.build,
    )
    routes = [Route(path, _endpoint(bench, answer, 0)) for path, answer in reading.items()]
    routes += [
        Route(f"/{answer.__name__}", _endpoint(bench, answer, _MOST_JSON), methods=["POST"]) for answer in asking
    ]
    return Starlette(routes=[*routes, Route("/drop", _endpoint(bench, bench.drop, MAX_BYTES), methods=["POST"])])
