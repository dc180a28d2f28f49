title: Orders
