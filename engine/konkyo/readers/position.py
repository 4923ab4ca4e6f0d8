"""The position in a delivery's XML, in degrees on the world datum."""

from math import atan2, cos, degrees, hypot, radians, sin, sqrt
from xml.etree.ElementTree import Element

from konkyo.readers.xml_file import number_of

Position = tuple[float, float]  # latitude, longitude

_TOKYO, _WORLD = "0", ("1", "2", "3")  # JGD2000, JGD2011 and JGD2024 are taken as one
_BESSEL, _GRS80 = (6377397.155, 1 / 299.1528128), (6378137.0, 1 / 298.257222101)
_SHIFT = (-146.414, 507.337, 680.507)  # m; EPSG:15483, Tokyo to JGD2000 (1)


def read_position(parent: Element) -> Position | None:
    """The position under `parent`; None if it is incomplete, outside Japan or on an unknown datum."""
    texts = {element.tag: element.text for element in parent.iter()}
    latitude, longitude = _angle(texts, "緯度"), _angle(texts, "経度")
    if latitude is None or longitude is None or not (20 <= latitude <= 46 and 122 <= longitude <= 155):
        return None
    datum = number_of(texts.get("測地系"))
    if datum == _TOKYO:
        return tokyo_to_jgd2000(latitude, longitude)
    return (latitude, longitude) if datum in _WORLD else None


def _angle(texts: dict[str, str | None], axis: str) -> float | None:
    parts = [number_of(texts.get(f"{axis}_{part}")) for part in "度分秒"]
    if not all(parts):
        return None
    whole, minutes, seconds = map(float, parts)
    return whole + minutes / 60 + seconds / 3600 if 0 <= minutes < 60 and 0 <= seconds <= 60 else None


def tokyo_to_jgd2000(latitude: float, longitude: float) -> Position:
    """Shift the centre of the ellipsoid. Good to 9 m on the main islands."""
    (radius, flattening), phi, lam = _BESSEL, radians(latitude), radians(longitude)
    e2 = flattening * (2 - flattening)
    normal = radius / sqrt(1 - e2 * sin(phi) ** 2)
    x = normal * cos(phi) * cos(lam) + _SHIFT[0]
    y = normal * cos(phi) * sin(lam) + _SHIFT[1]
    z = normal * (1 - e2) * sin(phi) + _SHIFT[2]
    radius, flattening = _GRS80
    e2 = flattening * (2 - flattening)
    for _ in range(4):
        phi = atan2(z + e2 * sin(phi) * radius / sqrt(1 - e2 * sin(phi) ** 2), hypot(x, y))
    return degrees(phi), degrees(atan2(y, x))


def metres_apart(a: Position, b: Position) -> float:
    return _GRS80[0] * radians(hypot(a[0] - b[0], (a[1] - b[1]) * cos(radians(a[0]))))
