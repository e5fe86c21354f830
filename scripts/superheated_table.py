"""Write the table of water above 100 °C from CoolProp, which is too heavy to ship."""

from pathlib import Path

from CoolProp.CoolProp import PropsSI

TARGET = Path(__file__).parents[1] / "pycore/portata/physics/superheated_table.py"
TEMPERATURES = range(100, 151, 10)


def saturated_liquid(output: str) -> list[float]:
    return [PropsSI(output, "T", t + 273.15, "Q", 0, "Water") for t in TEMPERATURES]


def main() -> None:
    densities = saturated_liquid("D")
    columns = {
        "TEMPERATURES": [float(t) for t in TEMPERATURES],
        "DENSITIES": densities,
        "VISCOSITIES": [mu / rho for mu, rho in zip(saturated_liquid("V"), densities, strict=True)],
        "SPECIFIC_HEATS": saturated_liquid("C"),
    }
    lines = ['"""Saturated liquid water by IAPWS. Written by scripts/superheated_table.py."""', ""]
    for name, values in columns.items():
        lines.append(f"{name} = {tuple(float(f'{value:.5g}') for value in values)}")
    TARGET.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
