package dev.beanpole.samples.orders;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Stores orders. */
public record OrderRepository(DataSource dataSource) {
  public Order add(String item, int quantity, BigDecimal total) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into orders (item, quantity, total) values (?, ?, ?)",
                Statement.RETURN_GENERATED_KEYS)) {
      insert.setString(1, item);
      insert.setInt(2, quantity);
      insert.setBigDecimal(3, total);
      insert.executeUpdate();
      try (ResultSet keys = insert.getGeneratedKeys()) {
        keys.next();
        return new Order(keys.getLong(1), item, quantity, total);
      }
    }
  }

  public List<Order> all() throws SQLException {
    try (Connection connection = dataSource.getConnection();
        Statement query = connection.createStatement();
        ResultSet rows =
            query.executeQuery("select id, item, quantity, total from orders order by id")) {
      List<Order> orders = new ArrayList<>();
      while (rows.next())
        orders.add(
            new Order(rows.getLong(1), rows.getString(2), rows.getInt(3), rows.getBigDecimal(4)));
      return orders;
    }
  }
}
