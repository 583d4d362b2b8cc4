# SPDX-License-Identifier: GPL-2.0-or-later
%YAML 1.2
---
$id: http://devicetree.org/schemas/ultrachip,epaper.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI e-paper panels on UltraChip, Solomon and similar controllers

maintainers:
  - Epaperspi maintainers <maintainers@users.noreply.epaperspi.example>

description:
  Electrophoretic panels with a controller bonded to the glass. Size, inks and
  drive voltages belong to the glass, so the compatible names the panel and
  there is no fallback for the controller.

properties:
  compatible:
    enum:
      # Written by `make tables` from the driver's rows.
      - dke,depg0213bn
      - dke,depg0290bs
      - eastrising,er-epd0583-1b
      - eastrising,er-epd0583-1r
      - eastrising,er-epd0583-1y
      - eink,ac040tc1
      - eink,ac057tc1
      - eink,ac073tc1a
      - eink,ed013tc1
      - eink,el133uf1
      - gooddisplay,gdeh0154d67
      - gooddisplay,gdeh0154z90
      - gooddisplay,gdeh0213b72
      - gooddisplay,gdeh0213b73
      - gooddisplay,gdeh0213z19
      - gooddisplay,gdeh029a1
      - gooddisplay,gdeh029z13
      - gooddisplay,gdem0154f51h
      - gooddisplay,gdem029c90
      - gooddisplay,gdem029t94
      - gooddisplay,gdem035f51
      - gooddisplay,gdem037f51
      - gooddisplay,gdem0397f81
      - gooddisplay,gdem042f52
      - gooddisplay,gdem075f52
      - gooddisplay,gdem1085t51
      - gooddisplay,gdep040e01
      - gooddisplay,gdep073e01
      - gooddisplay,gdeq0426t82
      - gooddisplay,gdeq042z21
      - gooddisplay,gdeq0583t31
      - gooddisplay,gdew0102t4
      - gooddisplay,gdew0154z04
      - gooddisplay,gdew0213c38
      - gooddisplay,gdew0213i5f
      - gooddisplay,gdew0213m21
      - gooddisplay,gdew0213t5d
      - gooddisplay,gdew0213z16
      - gooddisplay,gdew026m01
      - gooddisplay,gdew027c44
      - gooddisplay,gdew027w3
      - gooddisplay,gdew029c32
      - gooddisplay,gdew029i6fd
      - gooddisplay,gdew029m06
      - gooddisplay,gdew029t5d
      - gooddisplay,gdew029z10
      - gooddisplay,gdew042c37
      - gooddisplay,gdew042m01
      - gooddisplay,gdew042t2
      - gooddisplay,gdew042z15
      - gooddisplay,gdew0583t7
      - gooddisplay,gdew0583t8
      - gooddisplay,gdew0583z21
      - gooddisplay,gdew0583z83
      - gooddisplay,gdew075t7
      - gooddisplay,gdew075t8
      - gooddisplay,gdew075z08
      - gooddisplay,gdew075z09
      - gooddisplay,gdey0154d67
      - gooddisplay,gdey0213b74
      - gooddisplay,gdey0213f51
      - gooddisplay,gdey0213f52
      - gooddisplay,gdey0213z98
      - gooddisplay,gdey0266f51h
      - gooddisplay,gdey0266t90
      - gooddisplay,gdey027t91
      - gooddisplay,gdey029t94
      - gooddisplay,gdey042t81
      - gooddisplay,gdey042z98
      - gooddisplay,gdey0579f51
      - gooddisplay,gdey0579t93
      - gooddisplay,gdey075t7
      - gooddisplay,gdey075t7-early
      - gooddisplay,gdey075z08
      - microtips,mt-depg0583rwu790f2
      - pimoroni,inky-impression-4
      - pimoroni,inky-impression-5in7
      - pimoroni,inky-impression-7in3
      - pimoroni,inky-phat-4ink
      - pimoroni,inky-phat-black
      - pimoroni,inky-phat-red
      - pimoroni,inky-phat-red-ht
      - pimoroni,inky-phat-ssd1608-black
      - pimoroni,inky-phat-ssd1608-red
      - pimoroni,inky-phat-ssd1608-yellow
      - pimoroni,inky-phat-yellow
      - pimoroni,inky-spectra-13in3
      - pimoroni,inky-spectra-4
      - pimoroni,inky-spectra-7in3
      - pimoroni,inky-what-4ink
      - pimoroni,inky-what-black
      - pimoroni,inky-what-red
      - pimoroni,inky-what-red-ht
      - pimoroni,inky-what-ssd1683-black
      - pimoroni,inky-what-ssd1683-red
      - pimoroni,inky-what-ssd1683-yellow
      - pimoroni,inky-what-yellow
      - waveshare,waveshare-10in2g
      - waveshare,waveshare-10in85g
      - waveshare,waveshare-13in3b
      - waveshare,waveshare-13in3k
      - waveshare,waveshare-1in54
      - waveshare,waveshare-1in54c
      - waveshare,waveshare-1in64g
      - waveshare,waveshare-2in13
      - waveshare,waveshare-2in15b
      - waveshare,waveshare-2in15g
      - waveshare,waveshare-2in36g
      - waveshare,waveshare-2in66
      - waveshare,waveshare-2in66b
      - waveshare,waveshare-2in7b-v2
      - waveshare,waveshare-2in9g
      - waveshare,waveshare-3in0g
      - waveshare,waveshare-3in52
      - waveshare,waveshare-3in52b
      - waveshare,waveshare-3in6e
      - waveshare,waveshare-3in7
      - waveshare,waveshare-3in97
      - waveshare,waveshare-4in37g
      - waveshare,waveshare-5in0
      - waveshare,waveshare-5in79b
      - waveshare,waveshare-5in83c
      - waveshare,waveshare-5in83g
      - waveshare,waveshare-7in3g
      - waveshare,waveshare-7in5-hd
      - waveshare,waveshare-7in5b-hd
      - waveshare,waveshare-7in5c
      # End of `make tables`.

  reg:
    maxItems: 1

  spi-max-frequency:
    description:
      The fastest clock that the wiring allows. The controller's own limit
      applies where it is lower.
    $ref: /schemas/types.yaml#/definitions/uint32

  spi-3wire:
    description:
      The host can read from the panel's single data line, SDA, by turning its
      MOSI pin around.
    type: boolean

  reset-gpios:
    description: RST_N, active low.
    maxItems: 1

  busy-gpios:
    description:
      Asserted while the controller is busy. That is active high on Solomon's
      SSD16xx, and active low on all the others. The wrong polarity takes away
      the protection against a compatible of the other kind.
    maxItems: 1

  dc-gpios:
    description:
      D/C, active high for data. Without it the panel must be strapped for 9-bit
      words (BS high), which the datasheets call 3-wire SPI.
    maxItems: 1

  select-gpios:
    description:
      The chip selects of a panel with two chips, active low, the left half's
      first. They stay asserted from a command to the end of its data, at times
      both at once, so they cannot be the SPI controller's. The chip select that
      reg names is then not connected.
    minItems: 2
    maxItems: 2

  power-supply:
    description: The supply of VDD and VDDIO.

  rotation:
    description: How far the panel is mounted counter-clockwise, in degrees.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]

  linux,fbdev-depth:
    description: The bits in a pixel of the framebuffer device, where 16 is RGB565.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 32]
    default: 32

  reset-assert-us:
    description:
      The length of the reset pulse, 2000 by default and 10000 on the JD79686.
      Boards that switch the panel's power with RST_N need a short one.
    minimum: 50
    maximum: 1000000

  firmware-name:
    description: A waveform file to use instead of the built-in waveforms.
    maxItems: 1

  ultrachip,miso-wired:
    description:
      SDA is connected to the host's MISO, and to its MOSI through a resistor.
    type: boolean

  ultrachip,external-sensor:
    description: An LM75 is connected to the controller's own I2C pins.
    type: boolean

  ultrachip,temperature-offset-celsius:
    description: What the controller adds to the temperature that it measures.
    anyOf:
      - minimum: -8
        maximum: 7
      # Older releases of dt-schema read this unit as unsigned.
      - minimum: 0xfffffff8

  ultrachip,thermal-zone:
    description: The name of a thermal zone that has the temperature of the glass.
    $ref: /schemas/types.yaml#/definitions/string

required:
  - compatible
  - reg
  - reset-gpios
  - busy-gpios

dependencies:
  select-gpios: [dc-gpios]
  spi-3wire:
    not:
      required:
        - ultrachip,miso-wired

additionalProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "gooddisplay,gdew0213z16";
            reg = <0>;
            spi-max-frequency = <4000000>;
            reset-gpios = <&gpio 17 1>; /* GPIO_ACTIVE_LOW */
            dc-gpios = <&gpio 25 0>; /* GPIO_ACTIVE_HIGH */
            busy-gpios = <&gpio 24 1>; /* GPIO_ACTIVE_LOW */
            power-supply = <&panel_3v3>;
            rotation = <90>;
        };
    };
