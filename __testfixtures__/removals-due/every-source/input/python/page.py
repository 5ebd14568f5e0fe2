"""Docs may show @deprecated(reason="x", delete_version="0.1.0")."""


@deprecated_class("Use Button instead.", "0.80.0", "0.90.0")
class Page:
    show: Annotated[bool, V.deprecated("controls", version="0.85.0", delete_version="0.88.0")] = True

    @deprecated(reason="Not yet " "due.", version="0.80.0", delete_version="0.100.0")
    def go(self):
        # deprecated_warning(name="comment", delete_version="0.1.0")
        deprecated_warning(name="route", reason="Gone.", version="0.80.0")
