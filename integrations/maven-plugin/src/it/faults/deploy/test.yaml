door: hunter2
