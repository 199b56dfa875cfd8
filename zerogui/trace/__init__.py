"""What a decode or an encode did: typed records, the recorder that collects them, the cursor."""
