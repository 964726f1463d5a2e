"""The program's side of `shortwave conform` (specs/wire.md)."""

import json
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

from graphs import Graph, from_edges
from radio import COLLISION, Node, Signal, Steps

Json = dict[str, Any]


class Protocol(NamedTuple):
    task: str
    name: str
    labeler: Callable[[Graph], list[str]]
    node: Callable[[str], Steps[None]]


class Host:
    def __init__(self, protocols: list[Protocol]) -> None:
        self._protocols = {(protocol.task, protocol.name): protocol for protocol in protocols}
        self._nodes: dict[int, Node] = {}

    def reply(self, request: Json) -> Json:
        match request["type"]:
            case "hello":
                return {"version": 1, "protocols": [
                    {"task": task, "protocol": name, "roles": ["labeler", "node"]}
                    for task, name in self._protocols
                ]}
            case "label":
                graph = from_edges(request["nodes"], request["edges"])
                return {"labels": self._protocol(request).labeler(graph)}
            case "start":
                program = self._protocol(request).node
                self._nodes = {it["id"]: Node(program(it["label"])) for it in request["nodes"]}
                return {}
            case "act":
                return {"nodes": [self._act(request["round"], it) for it in request["nodes"]]}
            case "hear":
                return {"nodes": [self._hear(request["round"], it) for it in request["nodes"]]}
        raise ValueError(f"unknown request {request['type']!r}")

    def _protocol(self, request: Json) -> Protocol:
        return self._protocols[request["task"], request["protocol"]]

    def _act(self, now: int, entry: Json) -> Json:
        node = self._nodes[entry["id"]]
        message = node.act(now)
        send = None if message is None else [message.kind, *message.values]
        return {"id": entry["id"], "send": send, "wake": node.wake(), "output": node.output}

    def _hear(self, now: int, entry: Json) -> Json:
        node, heard = self._nodes[entry["id"]], entry["heard"]
        node.hear(now, COLLISION if heard == "collision" else Signal(heard[0], tuple(heard[1:])))
        return {"id": entry["id"], "wake": node.wake(), "output": node.output}


def serve(protocols: list[Protocol]) -> None:
    host = Host(protocols)
    for line in sys.stdin:
        print(json.dumps(host.reply(json.loads(line))), flush=True)
