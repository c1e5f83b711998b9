const OrdersLayout = ({ children }) => <section aria-label="Help with orders">{children}</section>;

export default OrdersLayout;
