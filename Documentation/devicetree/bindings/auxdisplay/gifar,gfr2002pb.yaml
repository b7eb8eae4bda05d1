# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gifar,gfr2002pb.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Gi Far RS232 display modules

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

description:
  The GFR2002PB is a character module, and the GFR128032CA a 128x32 graphic module
  with 21x4 characters. Each has five keys, and is the child of a UART.

properties:
  compatible:
    enum:
      - gifar,gfr128032ca
      - gifar,gfr2002pb

  display-width-chars: true
  display-height-chars: true

  linux,keycodes:
    description: The keys for the bytes A, B and so on, in that order.

  current-speed:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The rate that the module is expected at.
    enum: [2400, 4800, 9600, 19200, 38400, 57600, 115200]
    default: 19200

  max-speed:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: A rate to switch the module up to while it is in use.
    enum: [2400, 4800, 9600, 19200, 38400, 57600, 115200]

  auxlcd,pacing-us:
    description: A pause after every 16 bytes, for a module that drops some.
    maximum: 50000
    default: 0

  auxlcd,key-hold:
    type: boolean
    description: A key that is held down repeats twice a second.

  auxlcd,keep-startup:
    type: boolean
    description:
      Send nothing until the first write, so that the module's own start-up screen
      stays in place of the boot message.

  auxlcd,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Left as the module has it by default.
    maximum: 28

  auxlcd,glyph-stamping:
    type: boolean
    description:
      Draw pictures by printing glyphs. This relies on cells keeping their pixels when
      a glyph is redefined, which the datasheet does not promise.

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: gifar,gfr128032ca
    then:
      properties:
        display-width-chars:
          description: 20 suits a module that may have only 122 columns of pixels.
          enum: [20, 21]
        display-height-chars:
          const: 4
        current-speed:
          enum: [9600, 19200]
        max-speed:
          enum: [9600, 19200]
        auxlcd,rom:
          const: ascii
    else:
      properties:
        display-width-chars:
          enum: [8, 12, 16, 20]
        display-height-chars:
          enum: [2, 4]
        auxlcd,contrast: false
        auxlcd,glyph-stamping: false

  - if:
      properties:
        display-height-chars:
          const: 4
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          enum: [20, 21]

unevaluatedProperties: false

examples:
  - |
    serial {
        display {
            compatible = "gifar,gfr2002pb";
            display-width-chars = <20>;
            display-height-chars = <4>;
            max-speed = <115200>;
            label = "front";
        };
    };

  - |
    serial {
        display {
            compatible = "gifar,gfr128032ca";
            current-speed = <9600>;
            linux,keycodes = <28 1 103 108>;
            auxlcd,contrast = <18>;
        };
    };
