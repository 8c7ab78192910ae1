"""Parts of engines, sized and assembled on their own."""
