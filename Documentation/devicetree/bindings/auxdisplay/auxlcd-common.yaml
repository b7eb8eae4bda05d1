# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every auxlcd display

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

properties:
  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row.

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of characters.

  label:
    description: A name for the display that does not depend on the order of probing.

  linux,keycodes:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The key codes of the keypad.
    minItems: 1
    maxItems: 26
    items:
      maximum: 0x2ff

  auxlcd,boot-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown until the display is first used. The default is the kernel's version.

  auxlcd,encoding:
    $ref: /schemas/types.yaml#/definitions/string
    description: How text on /dev/lcd is read to begin with. With raw, a byte is a ROM code.
    enum: [utf-8, raw, windows-1252, latin1, cp1252]
    default: utf-8

  auxlcd,farewell:
    $ref: /schemas/types.yaml#/definitions/string
    description: What is left on the screen at shutdown and unbind.
    enum: [message, keep, blank]
    default: message

  auxlcd,light-timeout-ms:
    description: Put the light out this long after the last key press. 0 is never.
    maximum: 86400000
    default: 0

  auxlcd,rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The character ROM. On an OLED this selects the font table.
    enum: [a00, a02, 0b, cyr, we1, st7032, ascii, unknown]

additionalProperties: true
