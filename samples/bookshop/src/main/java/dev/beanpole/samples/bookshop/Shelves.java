package dev.beanpole.samples.bookshop;

import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

/** The shop's tables. MyBatis implements this. */
@Mapper
public interface Shelves {
  @Select("select copies from book where title = #{title}")
  int copiesOf(String title);

  @Update("update book set copies = copies - 1 where title = #{title} and copies > 0")
  boolean take(String title);

  @Insert("insert into sale (title) values (#{title})")
  void recordSale(String title);

  @Select("select count(*) from sale")
  int sales();
}
