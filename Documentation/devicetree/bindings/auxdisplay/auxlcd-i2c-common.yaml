# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-i2c-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of the character modules that are made for an I2C bus

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

properties:
  display-width-chars:
    minimum: 8
    maximum: 40
    default: 16

  display-height-chars:
    enum: [1, 2, 4]
    default: 2

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight device, such as a PWM, for the escapes to switch.

  auxlcd,write-only:
    type: boolean
    description: Neither read the module, nor keep calling its address to see that it is there.

  auxlcd,timing-percent:
    description: Stretches every wait, for slow clones.
    minimum: 100
    maximum: 1000
    default: 100

allOf:
  - $ref: auxlcd-common.yaml#

additionalProperties: true
