author: The 2025 volunteers
