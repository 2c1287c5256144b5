name: Example bulk carrier
society: NK
ship_type: bulk carrier
contract_date: 2011-03-01
length: 180
gross_tonnage: 24000
notations: [BC-A, "GRAB[20]"]
service: unrestricted
international_voyages: true
solas: true
polar_class: none
