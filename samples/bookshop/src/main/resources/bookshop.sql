drop all objects;
create table book (title varchar(80) primary key, copies int not null);
create table sale (title varchar(80) references book);
insert into book values ('Emma', 5), ('Ulysses', 1);
