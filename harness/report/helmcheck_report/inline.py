"""Matplotlib's SVG files made small, and fit to stand together in one page."""
from __future__ import annotations

import re
from xml.etree import ElementTree

from markupsafe import Markup, escape

GEOMETRY = {"d", "x", "y", "width", "height", "transform"}


class Inliner:
    """Ids get the plot's prefix, and styles become shared classes, written by `stylesheet`."""

    def __init__(self) -> None:
        self.classes: dict[str, str] = {}
        self.count = 0

    def figure(self, file: bytes, label: str) -> Markup:
        root = ElementTree.fromstring(file)
        self.count += 1
        cited = dict.fromkeys(re.findall(r'(?:href="|url\()#([\w-]+)', file.decode()))
        ids = {old: f"p{self.count}-{number}" for number, old in enumerate(cited)}
        body = "".join(self.element(child, ids) for child in root)
        return Markup(f'<svg class="plot" role="img" aria-label="{escape(label)}" '
                      f'viewBox="{root.attrib["viewBox"]}">{body}</svg>')

    def attribute(self, tag: str, name: str, value: str, ids: dict[str, str]) -> str:
        if name == "id":
            return f' id="{ids[value]}"' if value in ids else ""
        if name == "style":
            value = re.sub(r"'DejaVu Sans'.*?(?=;|$)", "'DejaVu Sans',Verdana,sans-serif", value)
            return f' class="{self.classes.setdefault(value, f"s{len(self.classes)}")}"'
        if name == "transform" and value.startswith("rotate(-0 "):
            return ""
        if name in GEOMETRY and tag != "image":
            value = re.sub(r"(\.\d\d)\d+", r"\1", " ".join(value.split()))
        elif name in ("href", "clip-path") and "#" in value:
            value = re.sub(r"#([\w-]+)", lambda found: "#" + ids[found[1]], value)
        return f' {name}="{escape(value)}"'

    def element(self, node: ElementTree.Element, ids: dict[str, str]) -> str:
        tag = node.tag.split("}")[-1]
        if tag in ("metadata", "style"):
            return ""
        attributes = "".join(self.attribute(tag, name.split("}")[-1], value, ids)
                             for name, value in node.attrib.items())
        inner = str(escape(node.text or "")) if tag == "text" else ""
        inner += "".join(self.element(child, ids) for child in node)
        if tag in ("g", "defs") and not attributes and (tag == "g" or not inner):
            return inner
        return f"<{tag}{attributes}>{inner}</{tag}>" if inner else f"<{tag}{attributes}/>"

    def stylesheet(self) -> Markup:
        return Markup("".join(f".{name}{{{style}}}" for style, name in self.classes.items()))
