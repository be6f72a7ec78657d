\ A week's staffing. A full-timer works five days in a row and a part-timer two, from the day in the variable's name.
Minimize
 pay: 50 f1 + 53 f2 + 58 f3 + 58 f4 + 58 f5 + 58 f6 + 55 f7 + 24 p1 + 24 p3 + 28 p5 + 33 p6
Subject To
 monday:    f1 + f4 + f5 + f6 + f7 + p1 >= 6
 tuesday:   f1 + f2 + f5 + f6 + f7 + p1 >= 5
 wednesday: f1 + f2 + f3 + f6 + f7 + p3 >= 5
 thursday:  f1 + f2 + f3 + f4 + f7 + p3 >= 7
 friday:    f1 + f2 + f3 + f4 + f5 + p5 >= 8
 saturday:  f2 + f3 + f4 + f5 + f6 + p5 + p6 >= 9
 sunday:    f3 + f4 + f5 + f6 + f7 + p6 >= 4
 part_time: p1 + p3 + p5 + p6 <= 3
Bounds
 f1 <= 4
 f2 <= 4
 f3 <= 4
 f4 <= 4
 f5 <= 4
 f6 <= 4
 f7 <= 4
 p1 <= 2
 p3 <= 2
 p5 <= 2
 p6 <= 2
General
 f1 f2 f3 f4 f5 f6 f7 p1 p3 p5 p6
End
