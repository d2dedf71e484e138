# Names of bands, and the frequencies that each stands for. Model-transcribed.
# docs/guides/names.md describes the keys.
format: 1

bands:
  - called: LTE B{}
    also: &lte
      ["LTE Band {}", "LTE {}", "B{}", "Band {}", "4G B{}", "4G Band {}", "E-UTRA B{}",
       "E-UTRA Band {}", "Cat-M1 B{}", "Cat-M1 Band {}", "LTE-M B{}", "LTE-M Band {}", "NB-IoT B{}",
       "NB-IoT Band {}"]
    user_equipment: true
    clause: 3GPP TS 36.104 V19.2.0, uplink
    evidence: secondary
    source: The PyPI package nrarfcn 2.6.0, confirmed by earfcn 0.0.3 or srsRAN 4G
    names:
      {"1": 1920-1980 MHz, "2": 1850-1910 MHz, "3": 1710-1785 MHz, "4": 1710-1755 MHz,
       "5": 824-849 MHz, "7": 2500-2570 MHz, "8": 880-915 MHz, "9": 1749.9-1784.9 MHz,
       "10": 1710-1770 MHz, "11": 1427.9-1447.9 MHz, "12": 699-716 MHz, "13": 777-787 MHz,
       "14": 788-798 MHz, "17": 704-716 MHz, "18": 815-830 MHz, "19": 830-845 MHz,
       "20": 832-862 MHz, "21": 1447.9-1462.9 MHz, "24": 1626.5-1660.5 MHz, "25": 1850-1915 MHz,
       "26": 814-849 MHz, "27": 807-824 MHz, "28": 703-748 MHz, "30": 2305-2315 MHz,
       "31": 452.5-457.5 MHz, "33": 1900-1920 MHz, "34": 2010-2025 MHz, "35": 1850-1910 MHz,
       "36": 1930-1990 MHz, "37": 1910-1930 MHz, "38": 2570-2620 MHz, "39": 1880-1920 MHz,
       "40": 2300-2400 MHz, "41": 2496-2690 MHz, "42": 3400-3600 MHz, "43": 3600-3800 MHz,
       "44": 703-803 MHz, "45": 1447-1467 MHz, "46": 5150-5925 MHz, "48": 3550-3700 MHz,
       "49": 3550-3700 MHz, "50": 1432-1517 MHz, "51": 1427-1432 MHz, "52": 3300-3400 MHz,
       "65": 1920-2010 MHz, "66": 1710-1780 MHz, "68": 698-728 MHz, "70": 1695-1710 MHz,
       "71": 663-698 MHz, "74": 1427-1470 MHz}
  - called: LTE B{}
    also: *lte
    user_equipment: true
    clause: 3GPP TS 36.104 V19.2.0, uplink
    evidence: single
    source: The PyPI package nrarfcn 2.6.0
    names:
      {"6": 830-840 MHz, "22": 3410-3490 MHz, "23": 2000-2020 MHz, "53": 2483.5-2495 MHz,
       "54": 1670-1675 MHz, "72": 451-456 MHz, "73": 450-455 MHz, "85": 698-716 MHz,
       "87": 410-415 MHz, "88": 412-417 MHz, "103": 787-788 MHz, "106": 896-901 MHz,
       "111": 1800-1810 MHz}
  - called: LTE B{}
    also: *lte
    followed_by: [downlink, DL]
    clause: 3GPP TS 36.104 V19.2.0, downlink
    evidence: single
    source: The PyPI package nrarfcn 2.6.0
    names:
      {"1": 2110-2170 MHz, "2": 1930-1990 MHz, "3": 1805-1880 MHz, "4": 2110-2155 MHz,
       "5": 869-894 MHz, "6": 875-885 MHz, "7": 2620-2690 MHz, "8": 925-960 MHz,
       "9": 1844.9-1879.9 MHz, "10": 2110-2170 MHz, "11": 1475.9-1495.9 MHz, "12": 729-746 MHz,
       "13": 746-756 MHz, "14": 758-768 MHz, "17": 734-746 MHz, "18": 860-875 MHz,
       "19": 875-890 MHz, "20": 791-821 MHz, "21": 1495.9-1510.9 MHz, "22": 3510-3590 MHz,
       "23": 2180-2200 MHz, "24": 1525-1559 MHz, "25": 1930-1995 MHz, "26": 859-894 MHz,
       "27": 852-869 MHz, "28": 758-803 MHz, "29": 717-728 MHz, "30": 2350-2360 MHz,
       "31": 462.5-467.5 MHz, "32": 1452-1496 MHz, "33": 1900-1920 MHz, "34": 2010-2025 MHz,
       "35": 1850-1910 MHz, "36": 1930-1990 MHz, "37": 1910-1930 MHz, "38": 2570-2620 MHz,
       "39": 1880-1920 MHz, "40": 2300-2400 MHz, "41": 2496-2690 MHz, "42": 3400-3600 MHz,
       "43": 3600-3800 MHz, "44": 703-803 MHz, "45": 1447-1467 MHz, "46": 5150-5925 MHz,
       "48": 3550-3700 MHz, "49": 3550-3700 MHz, "50": 1432-1517 MHz, "51": 1427-1432 MHz,
       "52": 3300-3400 MHz, "53": 2483.5-2495 MHz, "54": 1670-1675 MHz, "65": 2110-2200 MHz,
       "66": 2110-2200 MHz, "67": 738-758 MHz, "68": 753-783 MHz, "69": 2570-2620 MHz,
       "70": 1995-2020 MHz, "71": 617-652 MHz, "72": 461-466 MHz, "73": 460-465 MHz,
       "74": 1475-1518 MHz, "75": 1432-1517 MHz, "76": 1427-1432 MHz, "85": 728-746 MHz,
       "87": 420-425 MHz, "88": 422-427 MHz, "103": 757-758 MHz, "106": 935-940 MHz,
       "107": 612-652 MHz, "108": 470-698 MHz, "111": 1820-1830 MHz, "112": 470-608 MHz,
       "113": 606-698 MHz}

  - called: NR n{}
    also: &nr
      ["n{}", "NR Band n{}", "NR Band {}", "NR {}", "Band n{}", "5G n{}", "5G NR n{}", "5G NR Band n{}"]
    user_equipment: true
    clause: 3GPP TS 38.104 V19.4.0, uplink
    evidence: secondary
    source: The PyPI package nrarfcn 2.6.0, confirmed by earfcn 0.0.3 or srsRAN 4G
    names:
      {"1": 1920-1980 MHz, "2": 1850-1910 MHz, "3": 1710-1785 MHz, "5": 824-849 MHz,
       "7": 2500-2570 MHz, "8": 880-915 MHz, "12": 699-716 MHz, "13": 777-787 MHz,
       "14": 788-798 MHz, "18": 815-830 MHz, "20": 832-862 MHz, "24": 1626.5-1660.5 MHz,
       "25": 1850-1915 MHz, "26": 814-849 MHz, "28": 703-748 MHz, "30": 2305-2315 MHz,
       "31": 452.5-457.5 MHz, "34": 2010-2025 MHz, "38": 2570-2620 MHz, "39": 1880-1920 MHz,
       "40": 2300-2400 MHz, "41": 2496-2690 MHz, "46": 5150-5925 MHz, "48": 3550-3700 MHz,
       "50": 1432-1517 MHz, "51": 1427-1432 MHz, "65": 1920-2010 MHz, "66": 1710-1780 MHz,
       "68": 698-728 MHz, "70": 1695-1710 MHz, "71": 663-698 MHz, "74": 1427-1470 MHz,
       "77": 3300-4200 MHz, "78": 3300-3800 MHz, "79": 4400-5000 MHz, "80": 1710-1785 MHz,
       "81": 880-915 MHz, "82": 832-862 MHz, "83": 703-748 MHz, "84": 1920-1980 MHz,
       "86": 1710-1780 MHz}
  - called: NR n{}
    also: *nr
    user_equipment: true
    clause: 3GPP TS 38.104 V19.4.0, uplink
    evidence: single
    source: The PyPI package nrarfcn 2.6.0
    names:
      {"53": 2483.5-2495 MHz, "54": 1670-1675 MHz, "72": 451-456 MHz, "85": 698-716 MHz,
       "87": 410-415 MHz, "88": 412-417 MHz, "89": 824-849 MHz, "90": 2496-2690 MHz,
       "91": 832-862 MHz, "92": 832-862 MHz, "93": 880-915 MHz, "94": 880-915 MHz,
       "95": 2010-2025 MHz, "96": 5925-7125 MHz, "97": 2300-2400 MHz, "98": 1880-1920 MHz,
       "99": 1626.5-1660.5 MHz, "100": 874.4-880 MHz, "101": 1900-1910 MHz, "102": 5925-6425 MHz,
       "104": 6425-7125 MHz, "105": 663-703 MHz, "106": 896-901 MHz, "109": 703-733 MHz,
       "110": 1390-1395 MHz, "257": 26500-29500 MHz, "258": 24250-27500 MHz,
       "259": 39500-43500 MHz, "260": 37000-40000 MHz, "261": 27500-28350 MHz,
       "262": 47200-48200 MHz, "263": 57000-71000 MHz}
  - called: NR n{}
    also: *nr
    followed_by: [downlink, DL]
    clause: 3GPP TS 38.104 V19.4.0, downlink
    evidence: single
    source: The PyPI package nrarfcn 2.6.0
    names:
      {"1": 2110-2170 MHz, "2": 1930-1990 MHz, "3": 1805-1880 MHz, "5": 869-894 MHz,
       "7": 2620-2690 MHz, "8": 925-960 MHz, "12": 729-746 MHz, "13": 746-756 MHz,
       "14": 758-768 MHz, "18": 860-875 MHz, "20": 791-821 MHz, "24": 1525-1559 MHz,
       "25": 1930-1995 MHz, "26": 859-894 MHz, "28": 758-803 MHz, "29": 717-728 MHz,
       "30": 2350-2360 MHz, "31": 462.5-467.5 MHz, "34": 2010-2025 MHz, "38": 2570-2620 MHz,
       "39": 1880-1920 MHz, "40": 2300-2400 MHz, "41": 2496-2690 MHz, "46": 5150-5925 MHz,
       "48": 3550-3700 MHz, "50": 1432-1517 MHz, "51": 1427-1432 MHz, "53": 2483.5-2495 MHz,
       "54": 1670-1675 MHz, "65": 2110-2200 MHz, "66": 2110-2200 MHz, "67": 738-758 MHz,
       "68": 753-783 MHz, "70": 1995-2020 MHz, "71": 617-652 MHz, "72": 461-466 MHz,
       "74": 1475-1518 MHz, "75": 1432-1517 MHz, "76": 1427-1432 MHz, "77": 3300-4200 MHz,
       "78": 3300-3800 MHz, "79": 4400-5000 MHz, "85": 728-746 MHz, "87": 420-425 MHz,
       "88": 422-427 MHz, "90": 2496-2690 MHz, "91": 1427-1432 MHz, "92": 1432-1517 MHz,
       "93": 1427-1432 MHz, "94": 1432-1517 MHz, "96": 5925-7125 MHz, "100": 919.4-925 MHz,
       "101": 1900-1910 MHz, "102": 5925-6425 MHz, "104": 6425-7125 MHz, "105": 612-652 MHz,
       "106": 935-940 MHz, "109": 1432-1517 MHz, "110": 1432-1435 MHz, "257": 26500-29500 MHz,
       "258": 24250-27500 MHz, "259": 39500-43500 MHz, "260": 37000-40000 MHz,
       "261": 27500-28350 MHz, "262": 47200-48200 MHz, "263": 57000-71000 MHz}

  - called: WCDMA {}
    also: ["WCDMA Band {}", "WCDMA B{}", "UMTS {}", "UMTS Band {}", "UMTS B{}"]
    user_equipment: true
    clause: The uplink of the LTE band with that number
    evidence: unverified
    names:
      I: {is: 1920-1980 MHz, also: ["1", "2100"]}
      II: {is: 1850-1910 MHz, also: ["2", "1900"]}
      III: {is: 1710-1785 MHz, also: ["3"]}
      IV: {is: 1710-1755 MHz, also: ["4"]}
      V: {is: 824-849 MHz, also: ["5", "850"]}
      VI: {is: 830-840 MHz, also: ["6"]}
      VIII: {is: 880-915 MHz, also: ["8", "900"]}
      XIX: {is: 830-845 MHz, also: ["19"]}
  - called: GSM {}
    also: ["GPRS {}", "EGPRS {}", "EDGE {}", "E-GSM {}", "DCS {}", "PCS {}"]
    user_equipment: true
    clause: The edges of the GSM uplink bands
    evidence: unverified
    names: {"850": 824-849 MHz, "900": 880-915 MHz, "1800": 1710-1785 MHz, "1900": 1850-1910 MHz}

  - called: Wi-Fi {}
    also: ["WLAN {}", "{} Wi-Fi", "{} WLAN"]
    clause: IEEE 802.11, centres of channels 1 to 13
    evidence: secondary
    source: https://github.com/VREMSoftwareDevelopment/WiFiAnalyzer, and drivers that agree
    names:
      2.4 GHz: {is: 2412-2472 MHz, also: ["2.4", 2.4G]}
  # "Wi-Fi 5" and "Wi-Fi 6" are generations, which use several bands.
  - called: Wi-Fi {}
    also: ["WLAN {}", "{} Wi-Fi", "{} WLAN"]
    clause: The edges of U-NII-1 to 4, and of U-NII-5 to 8
    evidence: unverified
    names:
      5 GHz: {is: 5150-5895 MHz, also: [5G]}
      6 GHz: {is: 5925-7125 MHz, also: [6G]}
  - called: U-NII-{}
    also: ["U-NII Band {}", "Wi-Fi U-NII-{}", "WLAN U-NII-{}"]
    clause: The edges of the U-NII bands
    evidence: unverified
    names:
      {"1": 5150-5250 MHz, 2A: 5250-5350 MHz, 2C: 5470-5725 MHz, "3": 5725-5850 MHz,
       "4": 5850-5895 MHz, "5": 5925-6425 MHz, "6": 6425-6525 MHz, "7": 6525-6875 MHz,
       "8": 6875-7125 MHz}
  - clause: Bluetooth LE, channel centres
    evidence: single
    source: https://github.com/greatscottgadgets/ubertooth
    names:
      BLE: {is: 2402-2480 MHz, also: [Bluetooth LE, BT LE, Bluetooth Low Energy]}
  - clause: Bluetooth, channel centres
    evidence: unverified
    names:
      Bluetooth: {is: 2402-2480 MHz, also: [BT, Bluetooth classic, Bluetooth EDR, BT EDR, BR/EDR]}
  - clause: IEEE 802.15.4, centres of channels 11 to 26
    evidence: secondary
    source: Open-source drivers that agree
    names:
      Zigbee: {is: 2405-2480 MHz, also: [Zigbee 2.4, Zigbee 2.4 GHz]}
      Thread: 2405-2480 MHz
  - called: DECT {}
    clause: The edges of the DECT bands
    evidence: secondary
    source: Open-source drivers and notes that agree
    names:
      Europe: {is: 1880-1900 MHz, also: [EU]}
      North America: {is: 1920-1930 MHz, also: [US, "6.0"]}
  - clause: The European and North American DECT bands together
    evidence: secondary
    source: Open-source drivers and notes that agree
    names: {DECT: 1880-1930 MHz}
  - called: LoRa {}
    also: ["LoRaWAN {}", "{}"]
    clause: LoRaWAN regional parameters
    evidence: secondary
    source: https://github.com/Lora-net/LoRaMac-node and The Things Network's frequency plans
    names:
      {EU868: 863-870 MHz, IN865: 865-867 MHz, RU864: 864-870 MHz, KR920: 920.9-923.3 MHz,
       US915: 902-928 MHz, AU915: 915-928 MHz}
  - called: LoRa {}
    also: ["LoRaWAN {}", "{}"]
    clause: LoRaWAN regional parameters
    evidence: single
    source: https://github.com/Lora-net/LoRaMac-node or The Things Network's frequency plans
    names: {AS923: 915-928 MHz, EU433: 433.175-434.665 MHz, CN779: 779.5-786.5 MHz, CN470: 470-510 MHz}
  - called: UWB {}
    also: &uwb ["UWB channel {}", "UWB ch {}"]
    clause: UWB channels, at their full width
    evidence: secondary
    source: https://github.com/jkelleyrtp/dw1000-rs, and drivers that agree
    names: {"5": 6240-6739.2 MHz, "9": 7737.6-8236.8 MHz}
  - called: UWB {}
    also: *uwb
    clause: UWB channels, at their full width
    evidence: single
    source: https://github.com/jkelleyrtp/dw1000-rs; for 6 and 8, the centres in another driver
    names:
      {"1": 3244.8-3744 MHz, "2": 3744-4243.2 MHz, "3": 4243.2-4742.4 MHz, "4": 3328-4659.2 MHz,
       "6": 6739.2-7238.4 MHz, "7": 5948.8-7030.4 MHz, "8": 7238.4-7737.6 MHz}

  # Operators say "80 m" for all of 3.5 to 4 MHz. A band in pieces is taken whole.
  - called: "{} m"
    also: ["{} meter", "{} meters", "{} metre", "{} metres"]
    clause: 47 CFR 97.301 and 97.303, Region 2
    evidence: primary
    source: &part-97 https://github.com/robinonsay/cwht/tree/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory
    names:
      {"2200": 135.7-137.8 kHz, "630": 472-479 kHz, "160": 1.8-2 MHz, "80": 3.5-4 MHz,
       "75": 3.6-4 MHz, "60": 5.3305-5.4064 MHz, "40": 7-7.3 MHz, "30": 10.1-10.15 MHz,
       "20": 14-14.35 MHz, "17": 18.068-18.168 MHz, "15": 21-21.45 MHz, "12": 24.89-24.99 MHz,
       "10": 28-29.7 MHz, "6": 50-54 MHz, "2": 144-148 MHz, "1.25": 219-225 MHz}
  - clause: 47 CFR 97.301, Region 2
    evidence: primary
    source: *part-97
    names:
      {70 cm: 420-450 MHz, 33 cm: 902-928 MHz, 23 cm: 1240-1300 MHz, 13 cm: 2300-2450 MHz,
       5 cm: 5650-5925 MHz, 3 cm: 10-10.5 GHz, 1.2 cm: 24-24.25 GHz, 6 mm: 47-47.2 GHz,
       4 mm: 76-81 GHz, 2.5 mm: 122.25-123 GHz, 2 mm: 134-141 GHz, 1 mm: 241-250 GHz}
  - clause: Amateur usage in IARU Region 1
    evidence: unverified
    names: {4 m: 70-70.5 MHz, 9 cm: 3400-3475 MHz}
