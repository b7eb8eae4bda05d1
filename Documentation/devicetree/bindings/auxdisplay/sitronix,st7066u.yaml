# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character modules with an ST7066U, KS0066, US2011 or WS0010, on GPIO lines or a backpack

# The meta-schema demands an address, and the project has none.
maintainers:
  - The auxlcd project <auxlcd@project.invalid>

description:
  The lines are named as for the hit,hd44780 binding. The GFC2002P is 20x2 and the
  VC2041 20x4 unless a geometry is given; the GFOC1602D is a 16x2 OLED. A WS0010 is an
  OLED too, by default 16x2, and stands for the RS0010 as well.

properties:
  compatible:
    enum:
      - gifar,gfc2002p
      - gifar,gfoc1602d
      - samsung,ks0066
      - sitronix,st7066u
      - vitek,vc2041
      - winstar,ws0010

  reg:
    description: The backpack's I2C address.
    maxItems: 1

  auxlcd,backpack:
    $ref: /schemas/types.yaml#/definitions/string
    description: |
      How the backpack's port is wired:
                  RS  R/W  E  DB4-7  Light
        pcf8574   0   1    2  4-7    3
        lcm1602   0   1    2  4-7    3, active low
        mjkdz     6   5    4  0-3    7, active low
        mcp23008  1   -    2  3-6    7
      With four rows of more than 20 characters, R/W's line is the second E.
    enum: [pcf8574, lcm1602, mjkdz, mcp23008]
    default: pcf8574

  auxlcd,backpack-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For any other wiring, the port's pins for RS, R/W, E, DB4 to DB7 and the light. R/W and
      the light may be 255 for none. auxlcd,backpack then only tells the chip.
    minItems: 8
    maxItems: 8
    items:
      enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]

  auxlcd,light-active-low:
    type: boolean
    description: The backpack's light is on when its pin is low.

  auxlcd,write-only:
    type: boolean
    description:
      Never read the backpack or the module. The driver then cannot tell that another chip
      is at the address, and mends a loss of power only with the next refresh.

  display-width-chars:
    minimum: 8
    maximum: 40

  display-height-chars:
    enum: [1, 2, 4]

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: With two, each has a controller for two of four rows, and the default is 40x4.
    minItems: 1
    maxItems: 2

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Held low unless auxlcd,use-busy-flag is set.
    maxItems: 1

  backlight-gpios:
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight device, such as a PWM, for the escapes to switch.

  vdd-supply:
    description: The logic supply.

  vpp-supply:
    description: The OLED's panel supply, where a board switches it. As sold it makes its own.

  keypad-gpios:
    description: KAP1 to KAP4, active high, each with a pull-down.
    minItems: 4
    maxItems: 4

  linux,keycodes:
    description: The keys S1 to S4. The default is up, down, enter and escape.
    minItems: 4
    maxItems: 4

  debounce-delay-ms:
    minimum: 1
    maximum: 1000
    default: 20

  led-gpios:
    items:
      - description: pin 24, which is high for red
      - description: pin 21, which is high for blue

  auxlcd,use-busy-flag:
    type: boolean
    description:
      Keep reading the module, to find faults within a second, and on GPIO lines to fit
      the waits to its speed.
      WARNING - in a read the module drives its supply, usually 5 V, into the data lines.
      That destroys a 3.3 V host unless a level shifter is between them, and overloads a
      backpack whose chip runs on 3.3 V.

  auxlcd,timing-percent:
    description: Stretches every time and wait, for slow clones and long cables.
    minimum: 100
    maximum: 1000
    default: 100

  auxlcd,single-line:
    type: boolean
    description: A 16x1 module is one line of 16, and not the usual two of 8.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  auxlcd,mirror-x:
    type: boolean
    description: Swap the OLED's left and right, on top of any rotation.

  auxlcd,mirror-y:
    type: boolean
    description: Swap its top and bottom.

  auxlcd,idle-timeout-ms:
    description: Go dark when nothing has changed for so long. 0 is never.
    maximum: 86400000
    default: 0

  auxlcd,oscillator-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The upper four bits of the US2011's clock setting.
    maximum: 15
    default: 5

  auxlcd,clock-divider:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The lower four bits of the US2011's clock setting.
    maximum: 15
    default: 1

  auxlcd,blink-duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The US2011's BD field.
    maximum: 7
    default: 2

  auxlcd,vpp-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The US2011's VPP field, whose voltages the datasheet does not give.
    maximum: 3
    default: 3

  auxlcd,dcs:
    type: boolean
    description: Set the US2011's DCS bit, which the datasheet does not explain.

required:
  - compatible

allOf:
  - $ref: auxlcd-common.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
        backlight-gpios: false
        vdd-supply: false
    else:
      properties:
        auxlcd,backpack: false
        auxlcd,backpack-pins: false
        auxlcd,light-active-low: false
        auxlcd,write-only: false
      dependencies:
        auxlcd,use-busy-flag: [rw-gpios]
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios

  - if:
      properties:
        enable-gpios:
          maxItems: 1
        compatible:
          contains:
            enum:
              - samsung,ks0066
              - sitronix,st7066u
    then:
      required:
        - display-width-chars
        - display-height-chars

  - if:
      properties:
        compatible:
          contains:
            const: gifar,gfoc1602d
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 2
    else:
      properties:
        vpp-supply: false
        rotation: false
        auxlcd,mirror-x: false
        auxlcd,mirror-y: false
        auxlcd,oscillator-frequency: false
        auxlcd,clock-divider: false
        auxlcd,blink-duty: false
        auxlcd,vpp-level: false
        auxlcd,dcs: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - gifar,gfoc1602d
              - winstar,ws0010
    then:
      properties:
        auxlcd,rom:
          enum: [a00, we1, cyr, 0b]
        backlight: false
        backlight-gpios: false
    else:
      properties:
        auxlcd,idle-timeout-ms: false

  - if:
      properties:
        reg: false
        enable-gpios:
          maxItems: 1
      anyOf:
        - properties:
            display-height-chars:
              const: 4
          required:
            - display-height-chars
        - properties:
            compatible:
              contains:
                const: vitek,vc2041
            display-height-chars: false
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "gifar,gfc2002p";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        backlight-gpios = <&gpio 12 0>;
        keypad-gpios = <&gpio 22 GPIO_PULL_DOWN>, <&gpio 23 GPIO_PULL_DOWN>,
                       <&gpio 24 GPIO_PULL_DOWN>, <&gpio 25 GPIO_PULL_DOWN>;
        led-gpios = <&gpio 17 0>, <&gpio 27 0>;
    };

  - |
    display {
        compatible = "gifar,gfoc1602d";
        /* DB0 to DB7 */
        data-gpios = <&gpio 18 0>, <&gpio 10 0>, <&gpio 9 0>, <&gpio 11 0>,
                     <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        vdd-supply = <&oled_5v>;
        vpp-supply = <&oled_12v>;
        auxlcd,rom = "we1";
        auxlcd,idle-timeout-ms = <600000>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "vitek,vc2041";
            reg = <0x20>;
            auxlcd,backpack = "mcp23008";
        };
    };
