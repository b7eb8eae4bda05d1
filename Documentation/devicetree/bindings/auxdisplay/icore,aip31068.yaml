# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character modules with an AiP31068

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

description:
  Those of Seeed (Grove), Waveshare and DFRobot, at address 0x3e. Some have a second chip for
  the light, at an address that is never guessed.

properties:
  compatible:
    const: icore,aip31068

  reg:
    maxItems: 1

  auxlcd,light:
    $ref: /schemas/types.yaml#/definitions/string
    description: The light's chip. pca9633 stands for the PCA9632 too.
    enum: [pca9633, sgm31323, sn3193, sn3193-mono, sn3193-mono-10ma, dfrobot-v2]

  auxlcd,light-address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: That chip's I2C address.
    minimum: 0x08
    maximum: 0x77

required:
  - compatible
  - reg

dependencies:
  auxlcd,light: ["auxlcd,light-address"]
  auxlcd,light-address: ["auxlcd,light"]

allOf:
  - $ref: auxlcd-i2c-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            auxlcd,light = "pca9633";
            auxlcd,light-address = <0x62>;
        };
    };
