name: Example deck barge
society: NK
ship_type: barge
contract_date: 2018-07-01
length: 80
equipment_number: 1000
unmanned: no
service: unrestricted
polar_class: none
