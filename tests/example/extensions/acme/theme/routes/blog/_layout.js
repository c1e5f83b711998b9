const BlogLayout = ({ children }) => <section aria-label="Blog">{children}</section>;

export default BlogLayout;
