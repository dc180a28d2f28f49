title: Orders
prot: 80
