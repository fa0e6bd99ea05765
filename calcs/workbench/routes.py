"""What the page can ask for."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from calcs.core import trace
from calcs.delivery.names import file_names
from calcs.errors import CalcsError
from calcs.rendering.pdf.notes import note_pdf
from calcs.rendering.templating import data_url, embedded_style
from calcs.text.files import MAX_BYTES
from calcs.text.problems import Refusal
from calcs.wording.faults import worded
from calcs.wording.numbers import SYSTEMS
from calcs.wording.theme import read_text
from calcs.wording.voice import Voice
from calcs.workbench import commands, disk, importing, starting, views
from calcs.workbench.building import Building
from calcs.workbench.calls import Call, Desk
from calcs.workbench.data import list_at, put
from calcs.workbench.revising import keep_issued
from calcs.workbench.stopping import Overtaken
from calcs.workbench.words import PAGE, Conflict, Forbidden, Refused

_SCRIPTS = ("server.js", "patching.js", "forms.js", "editor.js", "sheet.js", "grid.js", "page.js")
_MOST_JSON = 10_000_000
# Pango belongs to one thread.
_PRESS = ThreadPoolExecutor(1)


def page(call: Call) -> Response:
    words = {key.partition(".")[2]: text for key, text in call.texts.items() if key.startswith("script.")}
    projects = starting.projects_in(call.desk.folder) if call.screen == "start" else []
    return HTMLResponse(
        call.html("page", languages=views.language_names(), systems=SYSTEMS, words=words, projects=projects)
    )


def _file(media_type: str, *names: str) -> Callable[[Call], Response]:
    return lambda call: Response("\n".join(read_text(PAGE / name) for name in names), media_type=media_type)


def style(call: Call) -> Response:
    own = (read_text(PAGE / name) for name in ("tabulator/tabulator.min.css", "page.css", "grid.css", "import.css"))
    return Response("\n".join([str(embedded_style(call.desk.theme, True)), *own]), media_type="text/css")


def start(call: Call) -> Any:
    """Opens a job, or closes it."""
    desk, what = call.desk, call.asked.do
    if call.screen == "job" and (what != "close" or call.session.is_edited):
        raise Conflict("unsaved" if what == "close" else "changed_meanwhile")
    if what == "open":
        if (path := desk.folder / call.asked.name) not in starting.projects_in(desk.folder):
            raise Forbidden("outside", name=path.name)
        desk.open(path)
    elif what == "example":
        desk.open(None, starting.example_job(call.voice))
    else:
        # An import that is cancelled leaves the start page as it was.
        desk.open(None, starting.new_job(call.voice), shown=what == "job")
    return {}


def save(call: Call) -> Any:
    name = call.asked.name.strip() or views.proposed_file_name(call)
    if Path(name).suffix.lower() not in (".yaml", ".yml") and not name.endswith("."):
        name += ".yaml"
    with call.session.lock:
        call.refuse_outdated()
        if call.screen == "calculator":
            call.session.apply(call.draft.data | {"languages": [call.voice.language]})
        call.session.save(name)
    if call.screen == "calculator":
        call.desk.save_calculator()
    return {"state": views.state(call), "told": call.texts["workbench.saved"]}


def build(call: Call) -> Any:
    answer, desk = save(call), call.desk
    if desk.job.path and not (desk.building and desk.building.running):
        desk.building = Building(desk.job.path, desk.job.draft.named_files).start()
    return answer | {"state": views.state(call), "told": ""}


def download(call: Call) -> Response:
    building = call.desk.building
    if not building or not (file := building.files.get(call.query.get("name", ""))):
        raise Forbidden("not_built")
    return FileResponse(file, filename=file.name)


def note(call: Call) -> Response:
    if not (one := views.note_to_download(call, views.previewed(call))):
        raise Refused("wait")
    speaking = call.speaking(call.asked.language)
    voice = Voice(speaking.theme, speaking.language, speaking.units, paper=speaking.paper)
    project, name = call.outcome.project, trace.note_name(one["supports"][0])
    logo = data_url(*project.logo) if project and project.logo else ""
    data = _PRESS.submit(note_pdf, one, voice, logo).result().data
    file_name = quote(f"{file_names([name])[name]}.{voice.language}.pdf")
    return Response(data, media_type="application/pdf", headers={"X-File-Name": file_name})


def upload(call: Call) -> Any:
    """The logo, a criteria file, or the submission that this one supersedes."""
    from calcs.project.logo import read_logo  # Pillow is slow to import

    session, kind = call.session, call.query.get("as", "")
    suffixes = {"logo": (".svg", ".png", ".jpg", ".jpeg"), "supersedes": (".pdf", ".json")}
    name = disk.plain_name(call.query.get("name", ""), suffixes.get(kind, (".yaml", ".yml")))
    with session.lock:
        free = disk.free_name(session.folder, name, call.body)
        if kind == "supersedes":
            session.apply(put(session.data, ("project", kind), keep_issued(session, name, call.body)))
        elif kind == "logo":
            try:
                read_logo(call.body)
            except Refusal:
                raise Refused("no_image", name=name) from None
            session.apply(put(session.data, ("project", kind), free), {free: call.body})
        else:
            layers = [each for each in list_at(session.data, ("criteria",)) if each != free]
            # What was typed in the page stays on top.
            place = len(layers) - 1 if layers and isinstance(layers[-1], dict) else len(layers)
            layers.insert(place, free)
            uploads = {**session.draft.uploads, free: call.body}
            session.change(replace(session.draft, data=session.data | {"criteria": layers}, uploads=uploads))
    return {"state": views.state(call)}


def _endpoint(desk: Desk, answer: Callable[[Call], Any], most: int) -> Callable[[Request], Any]:
    def respond(request: Request, body: bytes) -> Response:
        call = Call(request.query_params, body, desk)
        try:
            if len(body) > most:
                return JSONResponse({"problems": [call.texts.plain("refused.too_large", most=most // 10**6)]}, 413)
            found = answer(call)
        except Refused as refusal:
            return JSONResponse({"problems": [refusal.worded(call.voice.language)]}, refusal.status)
        except CalcsError as error:
            return JSONResponse({"problems": [worded(line, call.voice.language) for line in error.problems]}, 422)
        except Overtaken:
            return JSONResponse({"overtaken": True})
        except (ValidationError, RecursionError):
            return JSONResponse({"problems": ["this request is not one of the page's"]}, 400)
        return found if isinstance(found, Response) else JSONResponse(found)

    async def endpoint(request: Request) -> Response:
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                break
        return await run_in_threadpool(respond, request, bytes(body))

    return endpoint


def application(file: Path | None, folder: Path) -> Starlette:
    """A new project goes into `folder`."""
    desk = Desk(file, folder)
    reading = {
        "/": page,
        "/page.js": _file("text/javascript", *_SCRIPTS),
        "/import.js": _file("text/javascript", "import.js"),
        "/tabulator.js": _file("text/javascript", "tabulator/tabulator.min.js"),
        "/page.css": style,
        "/state": views.state,
        "/download": download,
    }
    asking = (start, save, build, note, commands.change, views.view, views.grid, views.alone, views.result)
    routes = [Route(path, _endpoint(desk, answer, 0)) for path, answer in reading.items()]
    routes += [Route(f"/{each.__name__}", _endpoint(desk, each, _MOST_JSON), methods=["POST"]) for each in asking]
    taking_files = {"/upload": upload, **importing.answers(desk)}
    routes += [Route(path, _endpoint(desk, each, MAX_BYTES), methods=["POST"]) for path, each in taking_files.items()]
    return Starlette(routes=routes)
