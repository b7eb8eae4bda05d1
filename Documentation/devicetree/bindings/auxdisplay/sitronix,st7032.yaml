# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character modules with an ST7032

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

description:
  The AQM0802, AQM1602 and the like, at address 0x3e. They have no knob for the contrast.

properties:
  compatible:
    const: sitronix,st7032

  reg:
    maxItems: 1

  auxlcd,supply-millivolt:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The module's supply, from 2700 to 3500 or 4500 to 5500. The booster follows it.
    minimum: 2700
    maximum: 5500
    default: 3300

  auxlcd,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The default gives the panel 4.5 V. It is 32 at 3.3 V, and 9 at 5 V.
    maximum: 63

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

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
        };
    };
