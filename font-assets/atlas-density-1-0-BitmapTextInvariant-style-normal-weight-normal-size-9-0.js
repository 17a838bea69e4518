BitmapText.registerAtlas("density-1-0-BitmapTextInvariant-style-normal-weight-normal-size-9-0","erGWOAEAAAAAAI/+revL4M+Thbb/0hhvkEDlZyAGDiSVUt1kj3VlXjGVsrJOxMLv84jbPw3hYbZcESu645mZ2dVxW/A=");
