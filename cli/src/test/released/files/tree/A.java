a log in Java
