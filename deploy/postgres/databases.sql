create database feedernet_network;
create database feedernet_forecast;
create database feedernet_optimizer;
create database feedernet_gateway;
