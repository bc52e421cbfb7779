"""Words for writing chains in tests."""


def step(name, path, method, redraw=None, **request):
    return {"name": name, "path": path, "redraw": redraw, "request": {"method": method, **request}}


def chain(*steps, **fields):
    return {"steps": list(steps), **fields}


def of(pointer, **more):
    return {"$from": pointer, **more}


def about(value, cv, **more):
    return {"$value": value, "cv": cv, **more}


def join(key, rows=None, **columns):
    return {"$join": key, "columns": columns, "rows": rows}


def table(**columns):
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def shares(answer):
    return {source["name"]: source["share"] for source in answer["uncertainty"]["sources"]}
