# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit's character LCD plate and shield, with an MCP23017

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

description:
  A 16x2 module with five keys and a light of three colours, at address 0x20.

properties:
  compatible:
    const: adafruit,lcd-plate

  reg:
    maxItems: 1

  linux,keycodes:
    description: Select, right, down, up and left. By default select is enter.
    minItems: 5
    maxItems: 5

required:
  - compatible
  - reg

allOf:
  - $ref: auxlcd-i2c-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "adafruit,lcd-plate";
            reg = <0x20>;
        };
    };
