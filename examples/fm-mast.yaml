# An invented mast with two FM stations. With no ground_distance, the worst place is found.
name: FM mast
fixed: true
ground_reflection: true
observer: {height: 2 m}
transmitters:
  - name: FM 98.1
    frequency: 98.1 MHz
    erp: [10 kW, 10 kW]   # horizontal and vertical
    antenna: {height: 50 m, relative_field: 0.5}
  - name: FM 104.3
    frequency: 104.3 MHz
    erp: [3 kW, 3 kW]
    antenna: {height: 35 m, relative_field: 0.4}
