"""The central station: a web application to upload, monitor and review ECGs, and its store."""
